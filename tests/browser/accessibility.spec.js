import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./fixtures.js";

const ITEMS = "items=0.4,0.6,0.3,0.1,0.15,0.12";
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Each view by its link, and the buttons that lead on from there. */
const VIEWS = {
  "the opening page and the tour": ["", "Tour"],
  "failures and a notice": [`${ITEMS}&fail=1,5`, /^B7,/],
  "the table": [`${ITEMS}&fail=1`, "Table"],
  "the overview": [`${ITEMS}&fail=1`, "Overview"],
  Classes: [`view=classes&${ITEMS}`],
  Proof: [`view=proof&${ITEMS}`, "Add its primary", "Add its primary"],
  "Items and the inspector": [`view=items&${ITEMS}`, "Item 2"],
  "Pack it yourself": [`view=pack&${ITEMS}`, /^B1,/],
  Compare: [`view=compare&${ITEMS}`],
  "an exercise with choices": ["exercise=classify", "Show the answer"],
  "an exercise with bins": ["exercise=place", /^B1,/, "Check"],
  "an embed": [`embed=1&controls=parameters,sizes,timeline,panel&lock=eta&${ITEMS}`],
};
for (const dialog of ["Examples", "Random", "Chaos", "Import", "Share", "Embed", "Export", "Help"]) {
  VIEWS[`the ${dialog} dialog`] = [ITEMS, dialog];
}

async function violations(page) {
  await expect(page.locator(".progress")).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}

for (const [name, [link, ...buttons]] of Object.entries(VIEWS)) {
  test(`axe finds nothing in ${name}, light or dark, wide or narrow`, async ({ ui, page }) => {
    await ui.open(link);
    for (const button of buttons) await ui.click(button);
    for (const [colorScheme, width] of [["light", 1280], ["dark", 1280], ["light", 360]]) {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await page.setViewportSize({ width, height: width > 360 ? 720 : 2400 });
      expect(await violations(page), `${colorScheme}, ${width} px`).toEqual([]);
    }
  });
}

test("axe does find a fault that is put there", async ({ ui, page }) => {
  await ui.open();
  await ui.button("Play").evaluate((button) => ["aria-label", "title"].map((name) => button.removeAttribute(name)));
  expect(await violations(page)).toEqual([expect.stringContaining("button-name")]);
});

test("each step is spoken, and motion follows the reader's setting", async ({ ui, page }) => {
  await ui.open("items=0.4&fail=1");
  await expect(ui.headline).toHaveRole("status");
  await expect(page.locator(".shaft")).toHaveCSS("animation-name", "hs-draw");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(page.locator(".shaft")).toHaveCSS("animation-name", "none");
});

test("closing a dialog gives the focus back", async ({ ui, page }) => {
  await ui.open();
  await ui.button("Share").press("Enter");
  await expect(ui.dialog).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(ui.button("Share")).toBeFocused();
});

test("removing an item by keyboard leaves the focus in the panel, never on a bin", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6,0.3&view=items");
  await ui.button("Remove item 1").press("Enter");
  await expect(ui.status).toContainText("all 2 items served");
  await expect(ui.panel.locator(":focus")).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(ui.status).toContainText("0 of 2 failed");
});
