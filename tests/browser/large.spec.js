import { ETA, expect, test } from "./fixtures.js";

const MOST_NODES = 5_000;
const nodes = (page) => page.locator("svg, svg *").count();

async function draw(ui, count, distribution = "Uniform over a range") {
  await ui.more();
  await ui.click("Random items");
  await ui.choose("Distribution", distribution);
  await ui.field("How many").fill(count);
  await ui.click("Replace the items");
}

test("a million items pack, and any bin or item can be reached and failed", async ({ ui, page }) => {
  await ui.open();
  await draw(ui, "1,000,000");
  await expect(ui.status).toContainText("all 1,000,000 items running", { timeout: 90_000 });
  await expect(page.getByText("a reload would lose it")).toBeVisible({ timeout: 90_000 });
  await ui.enter("Go to", "item 500000");
  await page.locator("[data-bin]:focus").press("Enter");
  await expect(ui.status).toContainText("1 down · all 1,000,000 items running");
  await ui.enter("Go to", "B7");
  await expect(ui.bin(7)).toBeFocused();

  await ui.choose("Show as", "Overview");
  await ui.click(/1 failed/);
  while (!(await page.locator(".picture").isVisible())) await ui.click(/1 failed/);
  await expect(page.locator("[data-bin][aria-pressed=true]")).toHaveCount(1);
  expect(await nodes(page)).toBeLessThanOrEqual(MOST_NODES);

  await ui.click("Compare");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await ui.click("Cancel");
  await expect(ui.button(/again/).first()).toBeVisible();
});

test("a repack shows progress, and cancelling it changes nothing", async ({ ui, page }) => {
  await ui.open("items=0.4");
  await draw(ui, "2000000");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await ui.click("Cancel");
  await expect(ui.notice).toContainText("Nothing has changed");
  await expect(ui.status).toContainText("1 item running");
});

test("a cancelled draw does not advance the suggested seed", async ({ ui }) => {
  await ui.open("items=0.4");
  await draw(ui, "2000000");
  await ui.click("Cancel");
  await ui.click("Close");
  await draw(ui, "3");
  await expect(ui.notice).toContainText("Drew 3 items from seed 1.");
  await ui.click("Random items");
  await expect(ui.field("Seed")).toHaveValue("2");
});

test("a dialog adds its items once, and does not close a later dialog when it finishes", async ({ ui, page }) => {
  await ui.open("items=0.4");
  await ui.more();
  await ui.click("Random items");
  await ui.field("How many").fill("900000");
  await ui.button("Add to the items").dblclick();
  await page.keyboard.press("Escape");
  await ui.click("Help");
  await expect(ui.status).toContainText("all 900,001 items running", { timeout: 90_000 });
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(ui.dialog).toBeVisible();
});

test("the overview's zoom ends with its step", async ({ ui }) => {
  await ui.open("items=0.9,0.9,0.9");
  await ui.more();
  await ui.choose("Show as", "Overview");
  await ui.click(/in 3 groups/);
  await ui.click("Step back");
  await expect(ui.button(/in 2 groups/)).toBeVisible();
});

test("the overview's zoom ends with its scenario", async ({ ui }) => {
  await ui.open("items=0.9,0.9,0.9");
  await ui.more();
  await ui.choose("Show as", "Overview");
  await ui.click(/in 3 groups/);
  await expect(ui.button("Zoom out")).toBeVisible();
  await ui.enter(ETA, "3");
  await expect(ui.button("Zoom out")).toHaveCount(0);
});

test("a promotion that lands on another page can be followed", async ({ ui, page }) => {
  await ui.open("eta=100&f=16&classes=43&items=0.03");
  await ui.enter("Go to", "B1");
  await ui.bin(1).click();
  const [, target] = (await page.locator(".stub").textContent()).match(/^to B(\d+)$/);
  await ui.headline.getByRole("button", { name: `Show B${target}` }).click();
  await expect(ui.bin(target)).toHaveAccessibleName(/marked/);
  await expect(ui.bin(target)).toBeInViewport();
});

for (const [setup, count, distribution] of [
  ["eta=2", "200", "Uniform over a range"],
  ["eta=2", "1900", "All small"],
  ["eta=9&f=1&algorithm=stretch-fit", "2500", "All small"],
  ["eta=100&f=16&classes=43", "20000", "All small"],
]) {
  test(`no view of ${count} items at ${setup} passes ${MOST_NODES} SVG nodes`, async ({ ui, page }) => {
    await ui.open(`${setup}&items=`);
    await draw(ui, count, distribution);
    await expect(ui.notice).toContainText("Drew");
    for (const view of ["Why?", "Classes", "Proof", "Items", "Compare"]) {
      await ui.click(view);
      await expect(page.locator(".progress")).toHaveCount(0, { timeout: 60_000 });
      expect(await nodes(page), view).toBeLessThanOrEqual(MOST_NODES);
    }
  });
}
