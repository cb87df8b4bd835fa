import AxeBuilder from "@axe-core/playwright";
import { expect, sizes, test } from "./fixtures.js";

const FOUR = "view=compare&items=0.4,0.6,0.3,0.2";
const INSTANCES = "2\nfirst\n10 4 2\n4\n6\n3\n2\nmarch1\n100 1 1\n60\n";

const packing = (page, title) => page.locator(".packings li").filter({ hasText: title });
const binsOf = async (row) => parseInt((await row.locator(".count").textContent()).replace(",", ""));

test("it leads with one sentence and the picture, and keeps the details behind a disclosure", async ({ ui, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await ui.open(FOUR);
  await expect(page.locator(".report > :first-child")).toHaveText(
    "For 4 items, Harmonic-Stretch opens 42 bins, 10.50 times the 4 of the best packing; its bound of 1.75 is for long lists.",
  );
  await expect(page.locator(".thumbnail")).toHaveCount(4);
  await expect(page.locator(".packings")).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("row", { name: /\(paper\) 42 12 10.50 / })).toBeVisible();
  await expect(page.getByRole("row", { name: /^Best packing 4 4 1.00 / })).toBeVisible();

  const details = page.getByRole("row", { name: /k = 13|^volume 3$/ });
  await expect(details).toHaveCount(0);
  await page.getByText("The lower bound, and more classes").click();
  await expect(details).toHaveCount(2);
});

test("the charts have the proven bounds, and their CSV has bin counts", async ({ ui, page }) => {
  await ui.open(FOUR);
  await expect(page.locator(".chart")).toHaveCount(3, { timeout: 30_000 });
  await expect(page.locator(".chart").first()).toHaveAccessibleName(
    /Stretch \(paper\): from 2.67 to 1\.[0-5].* \(paper\): from 1.75 to 1.75.* \(ours\): from 1.61 to 1.61/,
  );
  await expect(page.locator(".worst-case")).toHaveText(
    /^The paper proves .* 1.75 .* \(not peer reviewed\) .* between 1.526 and 1.612.* 13 classes.* 1.548. No online .* 1.422.$/,
  );
  const csv = `${await ui.download("Save the charts as CSV")}`;
  expect(csv).toContain('"η",2,"Harmonic-Stretch (paper)",10.5,42,4');
  expect(csv).toContain("k = 13");
  expect(`${await ui.download("Save as SVG: Ratio against f")}`).toContain("Mirror First-Fit");
});

test("with too many classes it says that the ratio is the formula's", async ({ ui, page }) => {
  await ui.open("view=compare&eta=100&items=0.6");
  await expect(page.locator(".worst-case")).toContainText("too many classes to solve");
});

test("the search can be stopped and continued, and its packing opens with bins to fail", async ({ ui, page }) => {
  await ui.open(`view=compare&capacity=150&items=${sizes(1000, 20, 100)}`);
  const best = packing(page, "Best packing found");
  await expect(best.locator(".thumbnail")).toBeVisible({ timeout: 30_000 });
  await ui.click("Stop searching");
  await expect(best.getByRole("progressbar")).toHaveCount(0);
  const stopped = await binsOf(best);
  expect(stopped).toBeLessThan(await binsOf(packing(page, "Stretch-Fit")));

  await ui.click("Keep searching");
  await expect.poll(() => binsOf(best), { timeout: 50_000 }).toBeLessThan(stopped);
  await ui.click("Stop searching");
  const bins = await binsOf(best);
  await ui.click("Open the best packing");
  await expect(page.locator(".verdict")).toContainText(`Valid, in ${bins} bins`);
  await ui.bin(1).click();
  await expect(page.locator(".verdict")).toContainText("With B1 down, every item is running");
});

for (const [title, online, good, hasSmallItems] of [
  [/^A bad input/, 18, 13, false],
  [/^A worse input/, 61, 39, true],
]) {
  test(`the example that takes ${online} bins stands beside its packing into ${good}`, async ({ ui, page }) => {
    await ui.open();
    await ui.click("Examples");
    await ui.click(title);
    await expect(packing(page, "(paper)")).toContainText(`${online} bins`);
    await expect(packing(page, "This example's packing (valid)")).toContainText(`${good} bins`);
    await ui.click("Open this packing");
    await expect(page.locator(".verdict")).toContainText(`Valid, in ${good} bins`);
    await expect(page.locator(".stage").getByText("small items", { exact: true })).toHaveCount(hasSmallItems ? 1 : 0);
  });
}

test("every instance of a file is run, and saved with its name", async ({ ui, page }) => {
  await ui.open(FOUR);
  await page.getByText("Every instance of a benchmark file").click();
  const file = { name: "two.txt", mimeType: "text/plain", buffer: Buffer.from(INSTANCES) };
  await page.getByLabel("Choose a benchmark file").setInputFiles(file);
  await expect(page.getByRole("row", { name: /^first 4 4 42 / })).toBeVisible();
  await page.getByLabel("Search for the best packings too").check();
  await expect(page.getByRole("row", { name: /^march1 1 3 3 4 / })).toBeVisible();
  const lines = `${await ui.download("Save the counts as CSV")}`.trim().split("\r\n");
  expect(lines).toEqual([/^Instance,eta,f,Items,/, /^first,2,2,4,4,4,42,/, /^'march1,2,2,1,3,3,4,/].map(expect.stringMatching));
});

test("an imported file with several instances is offered", async ({ ui, page }) => {
  await ui.open(FOUR);
  await ui.click("More");
  await ui.pick("two.txt", INSTANCES);
  await ui.click("Replace the items");
  await ui.click("Run every instance of two.txt");
  await expect(page.getByRole("table", { name: /2 instances/ })).toBeVisible();
});

test("a file whose import is refused is not offered", async ({ ui, page }) => {
  await ui.open(`view=compare&capacity=10&items=1/${10n ** 30n + 1n}`);
  await ui.pick("fine.txt", INSTANCES.replace("\n6\n", "\n6.01\n"));
  await ui.click("Add to the items");
  await expect(ui.dialog.getByRole("alert")).toContainText("cannot be held exactly");
  await page.keyboard.press("Escape");
  await ui.click("Playground");
  await ui.click("Compare");
  await page.getByText("Every instance of a benchmark file").waitFor();
  await expect(page.getByText("Run every instance of")).toHaveCount(0);
});

test("the picture and the charts grow with the window", async ({ ui, page }) => {
  await ui.open(FOUR);
  await expect(page.locator(".chart")).toHaveCount(3, { timeout: 30_000 });
  const height = async (figure) => (await page.locator(figure).first().boundingBox()).height;
  const [picture, chart] = [await height(".thumbnail"), await height(".chart")];
  await page.setViewportSize({ width: 1920, height: 1080 });
  await expect.poll(() => height(".thumbnail")).toBeGreaterThan(1.3 * picture);
  await expect.poll(() => height(".chart")).toBeGreaterThan(1.3 * chart);
});

test("at 320 px in the dark it is clean under axe, and nothing is cut off", async ({ ui, page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await ui.open(`theme=dark&${FOUR}`);
  await expect(page.locator(".chart")).toHaveCount(3, { timeout: 30_000 });
  for (const summary of await page.locator(".report summary").all()) await summary.click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  const isCut = (label) => label.getBoundingClientRect().right > label.ownerSVGElement.getBoundingClientRect().right + 1;
  for (const label of await page.locator(".chart .note").all()) expect(await label.evaluate(isCut)).toBe(false);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("the conclusion says whose Harmonic-Stretch it means when the reader has chosen other classes", async ({ ui, page }) => {
  await ui.open("view=compare&classes=13&items=0.4,0.1");
  await expect(page.locator(".conclusion")).toContainText("For 2 items, the paper's Harmonic-Stretch opens");
});
