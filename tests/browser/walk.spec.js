// The main walk: a benchmark instance, packed and failed in the browser.
import { readFileSync } from "node:fs";
import { expect, sizes, test } from "./fixtures.js";
import { api, scenario } from "./module.js";

async function walk(ui, page, items, counts) {
  await ui.open();
  await ui.click("Clear");
  await ui.enter("Capacity", "150");
  await ui.enter("Sizes", items.join("\n"));
  await expect(ui.status).toHaveText(`0 of 2 failed · all 120 items served · ${counts}`);

  const { primary, standbys } = api.run(scenario(items, { capacity: 150 })).items[0];
  await ui.bin(primary).click();
  await expect(ui.bin(primary)).toHaveAttribute("aria-pressed", "true");
  await expect(ui.headline).toContainText(`Item 1 now runs in B${standbys[0]}.`);
  await expect(ui.bin(standbys[0])).toHaveAccessibleName(/marked.*promoted: 1\b/);

  await ui.bin(standbys[0]).click();
  await expect(ui.headline).toHaveText(`B${standbys[0]} failed. Item 1 now runs in B${standbys[1]}.`);
  await ui.enter("Sizes", String(items[0]));
  await expect(ui.status).toContainText("2 of 2 failed · all 121 items served");
  for (const down of [primary, standbys[0]]) {
    await expect(ui.bin(down)).not.toHaveAccessibleName(/\b121\b/);
  }

  await ui.bin(standbys[0]).click();
  await ui.bin(primary).click();
  await expect(ui.headline).toContainText(`Item 1 now runs in B${primary}.`);
  await expect(ui.status).toContainText("0 of 2 failed · all 121 items served");
  await expect(page.locator(".arrow")).toHaveCount(0);
  await ui.click("Run the independent checker");
  await expect(ui.notice).toContainText("passes the checker");
}

test("the walk on generated sizes", async ({ ui, page }) => {
  const items = sizes(120, 20, 100);
  const { binsOpened, binsUsed } = api.run(scenario(items, { capacity: 150 }));
  await walk(ui, page, items, `${binsOpened} bins opened, ${binsUsed} used`);
});

test.describe("on the OR-Library's binpack1", { tag: "@instances" }, () => {
  test.skip(!process.env.INSTANCES_DIR, "INSTANCES_DIR is not set");
  const file = () => readFileSync(`${process.env.INSTANCES_DIR}/binpack1.txt`, "utf8");

  test("the walk on the first instance", async ({ ui, page }) => {
    const items = file().trim().split(/\s+/).slice(5, 125);
    await walk(ui, page, items, "236 bins opened, 170 used");
  });

  test("the file itself imports, with its instances to pick from", async ({ ui }) => {
    await ui.open();
    await ui.pick("binpack1.txt", file());
    await expect(ui.dialog.getByRole("option")).toHaveCount(20);
    await ui.click("Replace the items");
    await expect(ui.status).toContainText("236 bins opened, 170 used");
  });
});
