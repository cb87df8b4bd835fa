// A browser's translator replaces text nodes with elements of its own.
import { expect, test } from "./fixtures.js";
import { VIEWS, show } from "./views.js";

/** The translation is the same text in a `font` element. */
function translate(page) {
  return page.evaluate(() => {
    for (const element of document.querySelectorAll("body *:not(font, script, svg *, textarea)")) {
      for (const node of element.translate ? [...element.childNodes] : []) {
        if (node.nodeType !== Node.TEXT_NODE || !/\p{L}{2}/u.test(node.data)) continue;
        node.replaceWith(Object.assign(document.createElement("font"), { textContent: node.data }));
      }
    }
  });
}

test("fixed text is translated, and text that changes stays true", async ({ ui, page }) => {
  await ui.open("view=explain&items=0.4,0.6");
  await translate(page);
  for (const text of ["Click a bin to fail it", "Failures to survive", "Share", "standby"]) {
    await expect(page.locator("font").getByText(text).first()).toBeVisible();
  }
  await ui.bin(1).click();
  await expect(ui.headline).toHaveText("B1 failed. Item 1 now runs in B5.");
  await translate(page);
  await ui.enter("Sizes", "0.3");
  await expect(ui.status).toHaveText("23 bins opened, 9 used · 1 down · all 3 items running");
});

for (const name of Object.keys(VIEWS)) {
  test(`${name} survives translation before every action`, async ({ ui, page }) => {
    await show(ui, name, () => translate(page));
    const view = VIEWS[name][0].match(/^(view|exercise)=\w+/)?.[0] ?? "";
    for (const link of [`${view}&seed=2&eta=3&f=1&items=0.5,0.2&fail=1`, "view=playground&items=0.9"]) {
      await translate(page);
      await ui.open(link);
      await expect(page).toHaveURL(/v1=/);
    }
    await expect(ui.status).toHaveText("3 bins · 1 item running");
  });
}
