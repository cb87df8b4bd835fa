import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./fixtures.js";

const verdict = (page) => page.locator(".verdict");

/** Item t is in bins t, t + 1 and t + 3 of a circle, each of which has exactly its reserve free. */
function circle(count) {
  const row = (item) => ["0.4", ...[0, 1, 3].map((offset) => 1 + ((item + offset) % count))].join();
  return ["size,primary,standby 1,standby 2", ...Array.from({ length: count }, (_, item) => row(item))];
}

async function importPacking(ui, rows) {
  await ui.click("Import a packing");
  await ui.pick("mine.csv", rows.join("\n"));
}

async function exportPlacement(ui, page) {
  await ui.click("Share");
  await ui.click("Export");
  const csv = `${await ui.download(/^Placement/)}`;
  await page.keyboard.press("Escape");
  return csv;
}

test("it starts with three items, and hides the optimum until asked", async ({ ui, page }) => {
  await ui.open();
  await ui.click("Pack it yourself");
  await expect(page.locator(".tray li")).toHaveCount(3);
  await expect(ui.panel).not.toContainText(/best packing/);
  await ui.click("How few bins will do?");
  await expect(ui.panel).toContainText("The best packing has 4 bins.");
  await ui.click("Show the best packing");
  await expect(verdict(page)).toContainText("Valid, in 4 bins");
});

test("a packing made by tap, drag and keyboard is judged, played and linked", async ({ ui, page }) => {
  await ui.open("view=pack&f=1&items=0.6,0.6");
  await ui.bin(1).click();
  await ui.bin(1).click();
  await expect(ui.notice).toContainText("already holds a replica of item 1");
  await ui.button("Item 1, standby 1, not placed").dragTo(ui.bin(2));
  await ui.bin(2).press("Enter");
  await ui.bin(3).click();
  await expect(verdict(page)).toContainText("Click bins to find it");
  await ui.click("Show me the failure");
  await expect(ui.bin(2)).toHaveAccessibleName(/overloaded/);
  await expect(verdict(page)).toContainText("item 1 has lost service. B2 has no room to promote item 1.");

  await expect(async () => {
    await page.reload();
    await expect(ui.bin(1)).toHaveAttribute("aria-pressed", "true", { timeout: 3_000 });
  }).toPass();
  await ui.click("Item 1, standby 1, in B2");
  await ui.bin(3).click();
  await expect(verdict(page)).toContainText("Valid, in 3 bins");
});

test("an imported packing is verified, drawn a page at a time, compared and exported", async ({ ui, page }) => {
  await ui.open("view=pack&items=0.5");
  await importPacking(ui, circle(2_000));
  await expect(ui.dialog).toContainText("Read a packing of 2,000 items, each with 2 standbys.");
  await ui.click("Open the packing");
  await expect(verdict(page)).toContainText("Valid, in 2,000 bins");
  await ui.click("Later bins");
  await expect(ui.bin(161)).toBeVisible();
  await ui.enter("Go to bin", "B1500");
  await ui.bin(1500).press("Enter");
  await expect(verdict(page)).toContainText("With B1500 down, every item is running");
  expect(await exportPlacement(ui, page)).toContain("\n1500,,0.4,1500,1501,1503,1501\r\n");

  await ui.click("Compare");
  await expect(page.getByRole("row", { name: /^Your packing \(valid\) 2,000 / })).toBeVisible({ timeout: 30_000 });
});

test("the fatal set of a large packing is played, and the view follows it", async ({ ui, page }) => {
  await ui.open("view=pack&items=0.5");
  await importPacking(ui, [...circle(2_000), "0.001,2001,2002,700"]);
  await ui.click("Open the packing");
  await expect(verdict(page)).toContainText(/Invalid. With B\d+ and B\d+ down, no live standby/);
  await ui.click("Show me the failure");
  await expect(verdict(page)).toContainText("B700 has no room to promote");
  await expect(ui.bin(700)).toHaveAccessibleName(/overloaded/);
  await expect(ui.bin(700)).toBeInViewport();
});

test("a bad row is reported by its line, and nothing changes", async ({ ui, page }) => {
  await ui.open("view=pack&items=0.5");
  await importPacking(ui, circle(10).with(4, "0.4,4,five,7"));
  await expect(ui.dialog).toContainText('line 5: standby 1: "five" is not a bin');
  await expect(ui.button("Open the packing")).toBeDisabled();
  await expect(page.locator(".tray li")).toHaveCount(1);
  await ui.click("Use only the sizes");
  await ui.click("Replace the items");
  await expect(page.locator(".tray li")).toHaveCount(10);
});

test("the algorithm's exported CSV imports again with its placements", async ({ ui, page }) => {
  await ui.open("eta=3&capacity=100&items=40,60,100/3");
  const csv = await exportPlacement(ui, page);
  await ui.click("Pack it yourself");
  await importPacking(ui, [csv]);
  await ui.click("Open the packing");
  await expect(verdict(page)).toContainText("Valid, in 9 bins");
  expect(await exportPlacement(ui, page)).toBe(csv);
});

test("the example of an algorithm of one's own writes a CSV that the page judges alike", async ({ ui, page }, info) => {
  mkdirSync(info.outputPath("node_modules"));
  symlinkSync(resolve("dist"), info.outputPath("node_modules/harmonic-stretch"));
  copyFileSync("docs/examples/own-algorithm.js", info.outputPath("example.mjs"));
  const { stdout, stderr } = spawnSync("node", [info.outputPath("example.mjs")], { encoding: "utf8" });
  expect(stderr).toMatch(/^\d+ bins, valid; the optimum is \d+ to \d+\n$/);

  await ui.open("view=pack&items=0.5");
  await importPacking(ui, [stdout]);
  await expect(ui.dialog).toContainText("Say what a bin holds");
  await ui.field("A bin holds").fill("100");
  await ui.click("Open the packing");
  await expect(verdict(page)).toContainText(`Valid, in ${parseInt(stderr)} bins`);
});

test("at 320 px in the dark it is clean under axe, and nothing is cut off", async ({ ui, page }) => {
  const check = async () => {
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  };
  await page.setViewportSize({ width: 320, height: 700 });
  await ui.open("theme=dark&view=pack&items=0.4,0.6");
  await check();
  await importPacking(ui, circle(501));
  await ui.click("Open the packing");
  await expect(verdict(page)).toContainText("Valid");
  await check();
});
