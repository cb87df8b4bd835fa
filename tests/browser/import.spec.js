import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { ETA, F, expect, playground, sizes, test } from "./fixtures.js";

const workbook = (extension) => readFileSync(`tests/fixtures/workbooks/parts.${extension}`);
const sample = (ui) => ui.dialog.locator(".sample");

test.beforeEach(({ ui }) => ui.open("items=0.9"));

test("a spreadsheet's file gets a column picker and a preview", async ({ ui }) => {
  const csv = "\ufeffname;cpu;ram\r\ncafé;0,4;0,25\r\ndb;0,6;0,5\r\n";
  await ui.pick("tenants.csv", Buffer.from(csv, "utf16le"));
  await expect(ui.dialog).toContainText("Which column holds the sizes?");
  await ui.click("ram");
  await expect(ui.dialog).toContainText("café: 0.25");
  await expect(ui.dialog).toContainText("UTF-16");
  await ui.click("Add to the items");
  await expect(ui.headline).toContainText("Item 3 (db) of size 0.5");
});

test("bad rows are listed by line, and skipped only on request", async ({ ui }) => {
  await ui.enter("Sizes", "0.4\n0\n-1\n0.3");
  await ui.click("Review the list");
  await expect(ui.dialog.getByRole("listitem")).toHaveText([/^line 2: /, /^line 3: /]);
  await ui.click("Skip 2 and replace the items");
  await expect(ui.status).toContainText("all 2 items running");
  await expect(ui.field("Sizes")).toHaveValue("");
});

test("sizes above 1 ask for a capacity", async ({ ui }) => {
  await ui.pick("sizes.txt", "40\n60\n30\n20\n");
  await expect(ui.dialog).toContainText("Say what a bin holds");
  await expect(ui.button(/eplace the items/)).toBeDisabled();
  await ui.enter("A bin holds", "100");
  await ui.click("Replace the items");
  await expect(ui.status).toContainText("42 bins opened");
  await ui.more();
  await expect(ui.field("Capacity")).toHaveValue("100");
});

test("a dropped file has its instances to pick from", async ({ ui, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["2\n one\n 10 2 1\n4\n6\n two\n 20 3 2\n9\n9\n9\n"], "set.txt"));
    return data;
  });
  await ui.bin(1).dispatchEvent("drop", { dataTransfer });
  await ui.dialog.getByLabel("Instance").selectOption({ index: 1 });
  await expect(ui.dialog).toContainText("Read 3 items from set.txt, for bins that hold 20");
  await expect(ui.status).toContainText("1 item");
});

test("a row that demands 10^12 items is refused", async ({ ui }) => {
  await ui.pick("stock.txt", "1\n100\n30 1000000000000\n");
  await expect(ui.dialog).toContainText("2,000,000");
  await expect(ui.button(/eplace the items/)).toBeDisabled();
});

for (const distribution of ["Uniform over a range", "Weibull", "All small", "One class"]) {
  test(`${distribution} draws the same items from the same seed`, async ({ ui, page }) => {
    const draw = async (seed) => {
      await ui.more();
      await ui.click("Random items");
      await ui.choose("Distribution", distribution);
      await ui.field("Seed").fill(seed);
      await ui.click("Replace the items");
      await expect(ui.dialog).toBeHidden();
      await expect(ui.notice).toContainText(`Drew 30 items from seed ${seed}`);
      return page.evaluate(() => location.hash);
    };
    const first = await draw("7");
    expect(await draw("8")).not.toBe(first);
    expect(await draw("7")).toBe(first);
  });
}

test("typing goes on while the preview appears, and Escape closes the dialog", async ({ ui, page }) => {
  await ui.more();
  await ui.click("Import");
  await ui.field("Or paste").pressSequentially("0.4");
  await expect(ui.dialog).toContainText("Read 1 item");
  await page.keyboard.type(" 0.3");
  await expect(ui.dialog).toContainText("Read 2 items");
  await ui.pick("a.txt", "0.1 0.2 0.3");
  await expect(ui.dialog).toContainText("Read 3 items");
  await page.keyboard.press("Escape");
  await expect(ui.dialog).toBeHidden();
});

test("the Sizes field adds a list with one reading at once", async ({ ui }) => {
  await ui.enter("Sizes", "0.2 × 3, 25%");
  await expect(ui.status).toContainText("all 5 items running");
  await expect(ui.dialog).toBeHidden();
});

for (const width of [360, 1280]) {
  test(`a field's error names the cause and moves nothing, at ${width} px`, async ({ ui, page }) => {
    await page.setViewportSize({ width, height: 740 });
    await ui.more();
    const places = () =>
      page
        .locator(".controls :is(input, textarea, select, button):not(.floating-error *), [data-bin]")
        .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().toJSON()));
    // The picture takes a few frames to fit the room that More has left.
    await page.evaluate(async () => {
      for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
    });
    const before = await places();
    for (const [name, text, cause] of [
      ["Sizes", "0.2 O.4", /^Sizes: .*item 2: "O.4" is not a number/],
      ["Sizes", "1.5", /^Sizes: .*1.5 .*capacity/],
      ["Sizes", "-0.2", /^Sizes: .*-0.2/],
      ["Sizes", "", /^Sizes: the input holds no sizes/],
      [F, "0", /^f must be from 1 to 16/],
      [ETA, "two", /^η: /],
      ["Capacity", "0", /^Capacity: /],
      ["Classes", "2", /^Classes: /],
    ]) {
      await ui.enter(name, text);
      await expect(ui.field(name)).toHaveAccessibleDescription(cause);
      await expect(ui.field(name)).toHaveValue(text);
      await expect(page.getByRole("alert").filter({ hasText: cause })).toBeInViewport({ ratio: 1 });
      expect(await places(), `${name}: ${text}`).toEqual(before);
    }
    await expect(ui.status).toContainText("1 item");
  });
}

test("the Sizes field's example is a list that it reads", async ({ ui }) => {
  const example = await ui.field("Sizes").getAttribute("placeholder");
  expect(example).toMatch(/^e\.g\. /);
  await ui.enter("Sizes", example.slice("e.g. ".length));
  await expect(ui.status).toContainText("all 3 items running");
});

test("the Sizes field shows a line that it would skip", async ({ ui }) => {
  await ui.open("capacity=100&items=90");
  await ui.enter("Sizes", "api 35\n45\n55");
  await expect(ui.dialog).toContainText('Line 1 was skipped as a title: "api 35"');
  await expect(ui.status).toContainText("1 item");
});

test("the Sizes field offers a capacity that holds the sizes", async ({ ui }) => {
  await ui.enter("Sizes", "30 20 70");
  await expect(ui.dialog.getByRole("listitem")).toHaveCount(0);
  await ui.click("Use capacity 100");
  await expect(ui.dialog).toContainText("Read 3 items from the text, for bins that hold 100");
  await ui.click("Replace the items");
  await expect(ui.status).toContainText("all 3 items running");
});

test("an ambiguous number gets a question, whose answer can be changed", async ({ ui, page }) => {
  await ui.open("capacity=6000&items=90");
  await ui.enter("Sizes", "1 300\n2 400\n650");
  await expect(ui.dialog).toContainText('What does "1 300" mean?');
  await expect(ui.button("Add to the items")).toBeDisabled();
  await ui.click("1 and 300");
  await expect(sample(ui)).toHaveText("1 · 300 · 2 · 400 · 650");
  await ui.click("1300");
  await expect(sample(ui)).toHaveText("1300 · 2400 · 650");
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await ui.click("Add to the items");
  await expect(ui.status).toContainText("all 4 items running");
});

test("quantities can be turned off, and the capacity may have a unit", async ({ ui }) => {
  await ui.pick("pods.csv", "pod,memory,count\napi,512Mi,3\ndb,2Gi,1");
  await ui.enter("A bin holds", "4 GiB");
  await expect(sample(ui)).toHaveText("api: 0.5 × 3 · db: 2");
  await ui.dialog.getByLabel("Repeat by quantity").uncheck();
  await expect(sample(ui)).toHaveText("api: 0.5 · db: 2");
});

test("another encoding can be chosen", async ({ ui }) => {
  await ui.pick("old.csv", Buffer.from("name,size\ncaf\xe9,0.5", "latin1"));
  await expect(sample(ui)).toHaveText("café: 0.5");
  await ui.choose("Encoding", "Cyrillic (windows-1251)");
  await expect(sample(ui)).toHaveText("cafй: 0.5");
});

test("a field or menu keeps the focus while the source is read again", async ({ ui, page }) => {
  await ui.pick("hosts.csv", "name,size,port\n" + "db,40,80\n".repeat(20_000));
  await expect(ui.button("Use capacity 100")).toBeVisible();
  await ui.field("A bin holds").focus();
  await page.keyboard.type("150", { delay: 200 });
  await expect(ui.dialog).toContainText("for bins that hold 150.");
  await ui.dialog.getByLabel("Column").focus();
  await page.keyboard.press("ArrowDown");
  await expect(sample(ui)).toContainText("db: 80");
  await expect(ui.dialog.getByLabel("Column")).toBeFocused();
});

test("an item named events is an item, and a pasted scenario is a scenario", async ({ ui }) => {
  await ui.pick("items.json", '{"items": [{"name": "events", "size": 0.4}]}');
  await expect(sample(ui)).toHaveText("events: 0.4");
  await ui.field("Or paste").fill('{"eta": 2, "f": 1, "events": [{"add": 0.5}, {"add": 0.2}]}');
  await ui.click("Open the scenario");
  await expect(ui.status).toContainText("all 2 items running");
});

test("sizes read for an earlier capacity cannot be imported after Cancel", async ({ ui }) => {
  await ui.pick("shares.txt", sizes(400_000, 1, 99).join("%\n") + "%");
  await expect(ui.dialog).toContainText("for bins that hold 1.", { timeout: 60_000 });
  // Cancel is pressed as soon as it appears, so that the reading cannot finish first.
  await ui.dialog.evaluate((dialog) => {
    new MutationObserver((_, observer) => {
      const cancel = dialog.querySelector(".progress button");
      if (cancel) observer.disconnect();
      cancel?.click();
    }).observe(dialog, { childList: true, subtree: true });
  });
  await ui.field("A bin holds").fill("200");
  await expect(ui.button("Read it again")).toBeVisible();
  await expect(ui.button("Replace the items")).toBeDisabled();
  await ui.click("Read it again");
  await expect(ui.dialog).toContainText("for bins that hold 200.", { timeout: 60_000 });
});

async function readsCuts(ui) {
  await ui.enter("A bin holds", "6000");
  await expect(sample(ui)).toHaveText("side: 1.125 × 2 · #3 brace: 0.3");
}

for (const extension of ["xlsx", "xls", "ods"]) {
  test(`an .${extension} workbook has its sheets to choose from`, async ({ ui, page }) => {
    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map((it) => it.name));
    expect(loaded.join()).not.toContain("workbook");
    await ui.pick(`parts.${extension}`, workbook(extension));
    await readsCuts(ui);
    await expect(ui.dialog).toContainText("a header on line 3");
    await expect(ui.dialog.getByLabel("Sheet").locator("option")).toHaveText(["Cuts", "Servers"]);
    await ui.choose("Sheet", "Servers");
    await expect(sample(ui)).toHaveText("api: 512 · db: 2048");
    await ui.click("Replace the items");
    await expect(ui.status).toContainText("all 2 items running");
  });
}

test("a workbook opens under the documented policy, and offline from a disk", async ({ ui, page, host }) => {
  for (const url of [host.url("csp"), pathToFileURL(resolve("dist/standalone.html")).href]) {
    await page.context().setOffline(url.startsWith("file:"));
    await page.goto(url);
    await ui.pick("parts.xlsx", workbook("xlsx"));
    await readsCuts(ui);
  }
});

test("a workbook opens in a sandbox that allows only scripts", async ({ page, host }) => {
  const source = `${host.url()}standalone.html`;
  await page.goto(host.page(`<iframe sandbox="allow-scripts" width=1200 height=680 src="${source}"></iframe>`));
  const ui = playground(page.frameLocator("iframe"));
  await ui.more();
  await ui.click("Import");
  await ui.dialog.getByLabel("Choose a file").setInputFiles("tests/fixtures/workbooks/parts.ods");
  await readsCuts(ui);
});

test("a workbook that is damaged or too large is refused", async ({ ui }) => {
  await ui.pick("cut.xlsx", workbook("xlsx").subarray(0, 2000));
  await expect(ui.dialog).toContainText("cut.xlsx was not read: it is not a workbook, or it is damaged");

  // The zip's directory states each file's unpacked size 24 bytes into its entry.
  const large = workbook("xlsx");
  large.writeUInt32LE(129 << 20, large.indexOf("PK\x01\x02") + 24);
  await ui.pick("large.xlsx", large);
  await expect(ui.dialog).toContainText("the limit is 128 MiB unpacked");

  // A file that unpacks to more than its stated size is not unpacked any further.
  const understated = workbook("xlsx");
  understated.writeUInt32LE(1, understated.indexOf("PK\x01\x02") + 24);
  await ui.pick("understated.xlsx", understated);
  await expect(ui.dialog).toContainText("understated.xlsx was not read: it is not a workbook, or it is damaged");

  // Its two cells are A1 and XFD1048576.
  await ui.pick("corners.xlsx", readFileSync("tests/fixtures/workbooks/corners.xlsx"));
  await expect(ui.dialog).toContainText("too many cells");
  await ui.pick("parts.xlsx", workbook("xlsx"));
  await readsCuts(ui);
});

test("text that grows long in the field stays there", async ({ ui }) => {
  await ui.more();
  await ui.click("Import");
  const long = "0.25\n".repeat(10_001);
  await ui.field("Or paste").evaluate((field, text) => {
    field.value = text;
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
  }, long);
  await expect(ui.dialog).toContainText("Read 10,001 items");
  expect(await ui.field("Or paste").inputValue()).toHaveLength(long.length);
});

test("a packing's fields take a unit and a decimal comma, as the other fields do", async ({ ui }) => {
  await ui.pick("packing.csv", "size,primary,standby\n512Mi,1,2\n1Gi,2,1");
  await ui.field("A bin holds").fill("2Gi");
  await ui.field("It was packed for η").fill("1,5");
  await ui.click("Open the packing");
  await expect(ui.field(ETA)).toHaveValue("1.5");
  await expect(ui.bin(1)).toHaveAccessibleName(/load ≈0\.583;/);
});
