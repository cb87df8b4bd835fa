import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./fixtures.js";
import { VIEWS, show } from "./views.js";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function violations(page) {
  await expect(page.locator(".progress")).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}

for (const name of Object.keys(VIEWS)) {
  test(`axe finds nothing in ${name}, light or dark, wide or narrow`, async ({ ui, page }) => {
    await show(ui, name);
    for (const [colorScheme, width] of [["light", 1280], ["dark", 1280], ["light", 360]]) {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      // The narrow page is shown whole, or axe reports whatever is scrolled behind the timeline.
      await page.setViewportSize({ width, height: width > 360 ? 720 : 3600 });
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
  await expect(ui.status).toContainText("all 2 items running");
  await expect(ui.panel.locator(":focus")).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(ui.status).not.toContainText("down");
});
