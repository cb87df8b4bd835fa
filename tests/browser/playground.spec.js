import { expect, test } from "./fixtures.js";

test("it opens on an example that fits a laptop's screen", async ({ ui, page }) => {
  await ui.open();
  for (const bin of await page.locator("[data-bin]").all()) {
    await expect(bin).toBeInViewport({ ratio: 1 });
  }
  expect(await page.locator(".card.complete").count()).toBeGreaterThan(1);
  expect(await page.locator(".picture .super-replica").count()).toBeGreaterThan(1);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
});

test("sizes are decimals, fractions and percentages, in exact arithmetic", async ({ ui }) => {
  await ui.open("eta=2&items=");
  await ui.enter("Sizes", "0.4 3/5 30% 0.2");
  await expect(ui.status).toContainText("all 4 items served · 42 bins opened, 12 used");
  await expect(ui.field("Sizes")).toHaveValue("");
});

for (const [name, text, cause] of [
  ["Sizes", "0.3 abc", /"abc"/],
  ["Sizes", "1.5", /above the capacity/],
  ["Sizes", "1e999999999", /cannot be held/],
  ["η", "0.5", /from 1 to 100/],
  ["η", "two", /such as 2 or 3\/2/],
  ["f", "2.5", /not a whole number/],
  ["f", "17", /from 1 to 16/],
  ["Capacity", "0.1", /size 0.4 is above the capacity 0.1/],
  ["Classes", "44", /from 7 to 43/],
]) {
  test(`${name} refuses ${text}, keeps it, and changes nothing`, async ({ ui }) => {
    await ui.open("items=0.4");
    await ui.enter(name, text);
    await expect(ui.field(name)).toHaveAccessibleDescription(cause);
    await expect(ui.field(name)).toHaveValue(text);
    await expect(ui.status).toContainText("1 item served · 8 bins opened");
  });
}

test("failure f + 1 is explained, offered, and shows what loses service", async ({ ui }) => {
  await ui.open("items=0.4,0.6&fail=1,5");
  await ui.bin(7).click();
  await expect(ui.notice).toContainText("failure number 3");
  await expect(ui.bin(7)).toHaveAttribute("aria-pressed", "false");
  await ui.click("Fail it anyway");
  await expect(ui.status).toContainText("3 of 2 failed · 1 of 2 items served");
  await expect(ui.headline).toContainText("Item 1 has lost service");
  await ui.bin(5).click();
  await expect(ui.status).toContainText("all 2 items served");
});

test("the offer to pass f takes the focus, and gives it back to the bin", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6&fail=1,5");
  for (const [key, isFailed] of [["Escape", false], ["Enter", true]]) {
    await ui.bin(7).press("Enter");
    await expect(ui.button("Fail it anyway")).toBeFocused();
    await page.keyboard.press(key);
    await expect(ui.bin(7)).toBeFocused();
    await expect(ui.bin(7)).toHaveAttribute("aria-pressed", `${isFailed}`);
  }
});

test("a repack drops the failures that no longer apply, and undo restores them", async ({ ui }) => {
  await ui.open("items=0.4&fail=1,8");
  await ui.enter("f", "1");
  await expect(ui.notice).toContainText("the failure of bin 8");
  await expect(ui.status).toContainText("1 of 1 failed");
  await ui.notice.getByRole("button", { name: "Undo" }).click();
  await expect(ui.field("f")).toHaveValue("2");
  await expect(ui.bin(8)).toHaveAttribute("aria-pressed", "true");
});

test("an item can be removed, all can be cleared, and both undone", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6&view=items");
  await ui.click("Remove item 1");
  await expect(ui.status).toContainText("1 item served · 4 bins opened");
  await ui.click("Clear");
  await expect(ui.status).toContainText("no items");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect(ui.status).toContainText("all 2 items served");
});

test("the algorithm changes, is marked as ours, and follows undo", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6,0.3,0.2");
  await ui.choose("Algorithm", "Stretch-Fit (ours)");
  await expect(ui.status).toContainText(/ [4-6] bins opened/);
  await ui.click("Undo");
  await expect(page.getByLabel("Algorithm").locator(":checked")).toHaveText(/paper/);
  await ui.enter("Classes", "13");
  await expect(page.getByLabel("Algorithm").locator(":checked")).toHaveText(/k = 13 \(ours\)/);
});

test("the keyboard moves between bins, fails them and steps", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6");
  await expect(page.locator("[data-bin][tabindex='0']")).toHaveCount(1);
  await ui.bin(1).focus();
  await page.keyboard.press("ArrowRight");
  await expect(ui.bin(2)).toBeFocused();
  await page.keyboard.press("Home");
  await page.keyboard.press("Space");
  await expect(ui.headline).toHaveText("B1 failed. Item 1 now runs in B5.");
  await expect(ui.bin(1)).toBeFocused();
  await page.keyboard.press("Shift+ArrowLeft");
  await expect(ui.bin(1)).toHaveAttribute("aria-pressed", "false");
  await page.keyboard.press("Shift+Enter");
  await expect(ui.panel).toContainText("Its standbys are inB5 and B7");
});

test("pointing at an item rings its f + 1 replicas", async ({ ui, page }) => {
  await ui.open("f=3&items=0.4,0.6");
  await page.locator("[data-item='2']").first().hover();
  await expect(page.locator(".ring")).toHaveAttribute("d", /^(M[^M]+){4}$/);
});

test("names stay text", async ({ ui, page }) => {
  const name = "<img src=x onerror=alert(1)>";
  await ui.open();
  const events = [{ add: 0.4, name }];
  await ui.pick("a.json", JSON.stringify({ version: 1, eta: 2, f: 2, caption: name, events }));
  await expect(ui.headline).toContainText(name);
  await expect(page.locator("img")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a tap fails a bin, with the sentence in sight", async ({ ui }) => {
    await ui.open();
    await ui.bin(1).tap();
    await expect(ui.headline).toContainText("B1 failed");
    await expect(ui.headline).toBeInViewport();
  });

  test("what a tap inspects or places is in sight with the bin", async ({ ui, page }) => {
    await ui.open("items=0.4,0.6,0.3,0.2");
    await ui.button("Inspect it").tap();
    await ui.bin(1).tap();
    await expect(page.getByRole("heading", { name: /^(Bin|Item) 1$/ })).toBeInViewport();
    await ui.button("Pack it yourself").tap();
    await ui.bin(1).tap();
    await expect(page.getByRole("status").getByText(/standby 1 of item 1/)).toBeInViewport();
  });

  for (const view of ["explain", "classes", "proof", "items", "pack", "compare", "exercises"]) {
    test(`${view} needs no sideways scroll`, async ({ ui, page }) => {
      await ui.open(`view=${view}&items=0.4,0.6,0.3,0.2,0.16,0.1`);
      await expect(page.locator(".progress")).toHaveCount(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
  }
});
