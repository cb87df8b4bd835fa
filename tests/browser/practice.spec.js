import { expect, test } from "./fixtures.js";
import { KINDS, answer, readSolution } from "./questions.js";

for (const kind of KINDS) {
  test(`the ${kind} exercise accepts its own worked solution`, async ({ ui, page }) => {
    await ui.open(`exercise=${kind}&seed=5`);
    await expect(ui.panel).not.toContainText("Worked solution");
    await ui.click("Show the answer");
    await expect(ui.panel).toContainText("Score: 0 of 1");
    const solution = await readSolution(page);

    await page.reload();
    await answer(page, solution);
    await ui.click("Check");
    await expect(ui.panel).toContainText("Right.");
    await expect(ui.panel).toContainText("Score: 1 of 1");
    await ui.click("Next");
    await expect(page).toHaveURL(new RegExp(`exercise=${kind}&seed=6`));
  });
}

test("a mistyped number costs nothing, and a wrong one gets a hint", async ({ ui }) => {
  await ui.open("view=exercises");
  await ui.choose("Kind of exercise", "Weigh a bin");
  await ui.field("Your answer").fill("7/é");
  await expect(ui.field("Your answer")).toHaveValue("7/");
  await ui.click("Check");
  await expect(ui.panel).toContainText('"7/" is not a number');
  await expect(ui.panel).toContainText("Score: 0 of 0");
  await ui.field("Your answer").fill("7/2");
  await ui.click("Check");
  await expect(ui.panel).toContainText("Not yet. Find each item's class");
  await expect(ui.panel).toContainText("Score: 0 of 1");
});

test("replicas are placed by keyboard, never two of an item in a bin, and can be taken out", async ({ ui }) => {
  await ui.open("exercise=pack&seed=5");
  for (const bin of [2, 2, 1]) await ui.bin(bin).press("Enter");
  await expect(ui.button("Item 1, standby, in B1")).toBeVisible();
  await ui.click("Item 1, primary, in B2");
  await expect(ui.panel).toContainText("Click a bin for the primary of item 1.");
  await ui.bin(3).press("Enter");
  await expect(ui.bin(3)).toHaveAccessibleName(/primaries: 1/);
  await ui.click("empty the bins");
  await expect(ui.bin(3)).toHaveAccessibleName("B3, live, load 0");
});

test("Ctrl+Z does not edit a scenario that is out of sight", async ({ ui, page }) => {
  await ui.open("items=0.4");
  await ui.enter("Sizes", "0.3");
  await ui.click("Practice");
  await page.keyboard.press("Control+z");
  await ui.click("Playground");
  await expect(ui.status).toContainText("all 2 items");
});
