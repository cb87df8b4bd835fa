// The main walk in three browser engines: pack, fail, add, share, recover, check, compare and import.
import { readFileSync } from "node:fs";
import { BROWSERS } from "./drivers.js";
import { expect, sizes, test } from "./fixtures.js";
import { api, scenario } from "./module.js";

const button = (name) => `//button[.="${name}"]`;
const field = (label) => `//*[@id=//label[.="${label}"]/@for]`;
const bin = (number) => `//*[@data-bin="${number}"]`;
const withClass = (name) => `//*[contains(concat(" ", @class, " "), " ${name} ")]`;
const [STATUS, HEADLINE] = [withClass("status-line"), withClass("headline")];

/** Runs in the page: the text of what `path` names, or the value of a field. */
function textAt(path) {
  const node = document.evaluate(path, document, null, XPathResult.FIRST_ORDERED_NODE_TYPE).singleNodeValue;
  return node && (node.value || node.textContent);
}

async function walk(browser, url, items, counts) {
  const text = (path) => expect.poll(() => browser.evaluate(textAt, path), { message: path });
  const click = (path) => text(path).not.toBeNull().then(() => browser.click(path));
  const description = (number) => text(`${bin(number)}/@aria-label`);
  const { primary, standbys } = api.run(scenario(items, { capacity: 150 })).items[0];

  await browser.open(`${url}#capacity=150&items=1`);
  await click(button("More"));
  await click(button("Clear"));
  await click(button("More"));
  await browser.enter(field("Sizes"), items.join(" "));
  await text(STATUS).toBe(`${counts} · all 120 items running`);

  await click(bin(primary));
  await text(`${bin(primary)}/@aria-pressed`).toBe("true");
  await text(HEADLINE).toContain(`Item 1 now runs in B${standbys[0]}.`);
  await description(standbys[0]).toMatch(/promoted: 1\b/);
  await click(bin(standbys[0]));
  await text(HEADLINE).toBe(`B${standbys[0]} failed. Item 1 now runs in B${standbys[1]}.`);

  await browser.enter(field("Sizes"), String(items[0]));
  await text(STATUS).toContain("2 down · all 121 items running");
  await description(primary).not.toMatch(/\b121\b/);
  await description(standbys[0]).not.toMatch(/\b121\b/);

  // The rest of the walk is on the shared link, in a new document.
  await click(button("Share"));
  const link = '//input[@aria-label="Link"]';
  await text(link).toContain(`${url}#`);
  const shared = await browser.evaluate(textAt, link);
  await browser.open("about:blank");
  await browser.open(shared);
  await text(STATUS).toContain("2 down · all 121 items running");
  await text(withClass("arrow")).not.toBeNull();

  await click(bin(standbys[0]));
  await text(STATUS).toContain("1 down");
  await click(bin(primary));
  await text(HEADLINE).toContain(`Item 1 now runs in B${primary}.`);
  await text(STATUS).toMatch(/used · all 121 items running$/);
  await text(withClass("arrow")).toBeNull();

  await click(button("Why?"));
  await click(button("Run the independent checker"));
  await text(withClass("checker")).toContain("passes the checker");

  // These two are loaded on demand.
  await click(button("Compare"));
  await text(withClass("conclusion")).toContain("For 121 items");
  await browser.enter(field("Sizes"), '{"sizes": [30, 40], "names": []}');
  await click(button("Replace the items"));
  await text(withClass("conclusion")).toContain("For 2 items");
}

for (const [name, launch] of Object.entries(BROWSERS)) {
  test.describe(`in ${name}`, () => {
    test.skip(name === "WebKit" && !process.env.WEBKIT, "WEBKIT is not set");
    let browser;
    test.beforeEach(async () => (browser = await launch()));
    test.afterEach(() => browser?.close());

    test("the walk on generated sizes", async ({ host }) => {
      const items = sizes(120, 20, 100);
      const { binsOpened, binsUsed } = api.run(scenario(items, { capacity: 150 }));
      await walk(browser, host.url(), items, `${binsOpened} bins opened, ${binsUsed} used`);
    });

    test.describe("on the OR-Library's binpack1", { tag: "@instances" }, () => {
      test.skip(!process.env.INSTANCES_DIR, "INSTANCES_DIR is not set");

      test("the walk on the first instance", async ({ host }) => {
        const items = binpack1().trim().split(/\s+/).slice(5, 125);
        await walk(browser, host.url(), items, "236 bins opened, 170 used");
      });
    });
  });
}

const binpack1 = () => readFileSync(`${process.env.INSTANCES_DIR}/binpack1.txt`, "utf8");

test("binpack1 imports, with its instances to pick from", { tag: "@instances" }, async ({ ui }) => {
  test.skip(!process.env.INSTANCES_DIR, "INSTANCES_DIR is not set");
  await ui.open();
  await ui.pick("binpack1.txt", binpack1());
  await expect(ui.dialog.getByRole("option")).toHaveCount(20);
  await ui.click("Replace the items");
  await expect(ui.status).toContainText("236 bins opened, 170 used");
});
