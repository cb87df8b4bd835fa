import { ETA, F, expect, test } from "./fixtures.js";

test("sizes are decimals, fractions and percentages, in exact arithmetic", async ({ ui }) => {
  await ui.open("eta=2&items=");
  await ui.enter("Sizes", "0.4 3/5 30% 0.2");
  await expect(ui.status).toContainText("42 bins opened, 12 used · all 4 items running");
  await expect(ui.field("Sizes")).toHaveValue("");
});

for (const [name, text, cause] of [
  [ETA, "0.5", /from 1 to 100/],
  [ETA, "two", /such as 2 or 3\/2/],
  [F, "2.5", /not a whole number/],
  [F, "17", /from 1 to 16/],
  ["Capacity", "0.1", /size 0.4 is above the capacity 0.1/],
  ["Classes", "44", /from 7 to 43/],
]) {
  test(`${name} refuses ${text}, keeps it, and changes nothing`, async ({ ui }) => {
    await ui.open("items=0.4");
    await ui.more();
    await ui.enter(name, text);
    await expect(ui.field(name)).toHaveAccessibleDescription(cause);
    await expect(ui.field(name)).toHaveValue(text);
    await expect(ui.status).toContainText("8 bins opened, 3 used · 1 item running");
  });
}

test("failure f + 1 is explained, offered, and shows what loses service", async ({ ui }) => {
  await ui.open("items=0.4,0.6&fail=1,5");
  await ui.bin(7).click();
  await expect(ui.notice).toContainText("failure number 3");
  await expect(ui.bin(7)).toHaveAttribute("aria-pressed", "false");
  await ui.click("Fail it anyway");
  await expect(ui.status).toContainText("3 down, more than f = 2 · 1 of 2 items running");
  await expect(ui.headline).toContainText("Item 1 has lost service");
  await ui.bin(5).click();
  await expect(ui.status).toContainText("all 2 items running");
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
  await ui.enter(F, "1");
  await expect(ui.notice).toContainText("the failure of B8");
  await expect(ui.status).toContainText("1 down");
  await ui.notice.getByRole("button", { name: "Undo" }).click();
  await expect(ui.field(F)).toHaveValue("2");
  await expect(ui.bin(8)).toHaveAttribute("aria-pressed", "true");
});

test("a half-typed number drops nothing for good", async ({ ui, page }) => {
  await ui.open("items=0.4&fail=1,2");
  await ui.field(F).fill("1");
  await expect(ui.notice).toContainText("the failure of B2");
  await page.keyboard.type("2");
  await expect(ui.status).toContainText("28 bins opened, 13 used · 2 down");
  await ui.click("Undo");
  await expect(ui.field(F)).toHaveValue("2");
  await expect(ui.status).toContainText("8 bins opened, 3 used · 2 down");
});

test("a slider repacks as it moves, and one Undo takes the whole drag back", async ({ ui, page }) => {
  await ui.open("items=0.6");
  const { x, y, width, height } = await page.getByRole("slider", { name: F }).boundingBox();
  await page.mouse.move(x + width * 0.4, y + height / 2);
  await page.mouse.down();
  await expect(ui.status).toContainText("5 bins opened");
  await page.mouse.move(x + width, y + height / 2, { steps: 5 });
  await expect(ui.status).toContainText("8 bins opened");
  await page.mouse.up();
  await ui.click("Undo");
  await expect(ui.field(F)).toHaveValue("2");
});

test("a run of empty bins is one marker, which opens on a click", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6,0.3,0.2");
  await expect(page.getByText("opens a whole group of bins at once")).toBeVisible();
  await expect(ui.bin(3)).toHaveCount(0);
  await page.locator("[data-fold='2']").click();
  await expect(ui.bin(3)).toBeVisible();
  await expect(ui.status).not.toContainText("down");
});

test("an item can be removed, all can be cleared, and both undone", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6&view=items");
  await ui.click("Remove item 1");
  await expect(ui.status).toContainText("4 bins opened, 3 used · 1 item running");
  await ui.more();
  await ui.click("Clear");
  await expect(ui.status).toContainText("no items");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect(ui.status).toContainText("all 2 items running");
});

test("the algorithm changes, is marked as ours, and follows undo", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6,0.3,0.2");
  await ui.more();
  await ui.choose("Algorithm", "Stretch-Fit (ours)");
  await expect(ui.status).toContainText(/^[4-6] bins/);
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

  test("what a tap inspects is in sight", async ({ ui, page }) => {
    await ui.open("items=0.4,0.6,0.3,0.2");
    await ui.more();
    await page.getByLabel("Click to inspect").tap();
    await ui.bin(1).tap();
    await expect(page.getByRole("heading", { name: /^(Bin|Item) 1$/ })).toBeInViewport();
  });

  test("the bins that a step changes come into sight", async ({ ui }) => {
    await ui.open("items=0.4,0.6,0.3,0.2,0.9");
    await expect(ui.bin(43)).not.toBeInViewport();
    await ui.enter("Sizes", "0.8");
    for (const bin of [46, 47, 48]) await expect(ui.bin(bin)).toBeInViewport({ ratio: 0.9 });
    await ui.enter("Sizes", "0.4");
    await expect(ui.bin(2)).toBeInViewport({ ratio: 0.9 });
  });
});
