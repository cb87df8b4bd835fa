import { expect, test } from "./fixtures.js";

test.beforeEach(({ ui }) => ui.open("items=0.9"));

test("a spreadsheet's file gets a column picker and a preview", async ({ ui }) => {
  const csv = "\ufeffname;cpu;ram\r\ncafé;0,4;0,25\r\ndb;0,6;0,5\r\n";
  await ui.pick("tenants.csv", Buffer.from(csv, "utf16le"));
  await ui.choose("Column", "ram");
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
  await expect(ui.status).toContainText("all 2 items served");
  await expect(ui.field("Sizes")).toHaveValue("");
});

test("sizes above 1 ask for a capacity", async ({ ui }) => {
  await ui.pick("sizes.txt", "40\n60\n30\n20\n");
  await expect(ui.dialog).toContainText("Say what a bin holds");
  await expect(ui.button(/eplace the items/)).toBeDisabled();
  await ui.enter("A bin holds", "100");
  await ui.click("Replace the items");
  await expect(ui.status).toContainText("42 bins opened");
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
  await expect(ui.status).toContainText("0 of 2 failed");
});

test("a row that demands 10^12 items is refused", async ({ ui }) => {
  await ui.pick("stock.txt", "1\n100\n30 1000000000000\n");
  await expect(ui.dialog).toContainText("2,000,000");
  await expect(ui.button(/eplace the items/)).toBeDisabled();
});

for (const distribution of ["Uniform over a range", "Weibull", "All small", "One class"]) {
  test(`${distribution} draws the same items from the same seed`, async ({ ui, page }) => {
    const draw = async (seed) => {
      await ui.click("Random");
      await ui.choose("Distribution", distribution);
      await ui.field("Seed").fill(seed);
      await ui.click("Replace the items");
      await expect(ui.notice).toContainText(`Drew 30 items from seed ${seed}`);
      return page.evaluate(() => location.hash);
    };
    const first = await draw("7");
    expect(await draw("8")).not.toBe(first);
    expect(await draw("7")).toBe(first);
  });
}

test("typing goes on while the preview appears, and Escape closes the dialog", async ({ ui, page }) => {
  await ui.open();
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
