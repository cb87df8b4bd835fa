import { ETA, F, expect, test } from "./fixtures.js";

test("the timeline steps, scrubs and plays, and acting in the past branches", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6,0.3&fail=1");
  await ui.click("Step back");
  await expect(ui.headline).toContainText("Item 3 of size 0.3 arrived");
  await page.getByRole("slider", { name: "Step" }).fill("1");
  await expect(ui.status).toContainText("8 bins opened");
  await ui.bin(5).click();
  await expect(ui.notice).toContainText("3 later steps");
  await ui.click("Undo");
  await ui.more();
  await ui.choose("Speed", "Fast");
  await ui.click("Play");
  await expect(ui.headline).toContainText("B1 failed");
  await expect(ui.button("Play")).toBeVisible();
  await page.keyboard.press("Home");
  await expect(ui.headline).toHaveText("No item has arrived yet.");
});

test("random failures play by themselves, and their link gives the same run", async ({ ui, page }) => {
  await ui.open("eta=2&items=");
  await ui.more();
  await ui.click("Random failures");
  await ui.click("Start");
  await expect(ui.headline).toContainText("Item 1 ");
  await page.keyboard.press("End");
  await expect(page).not.toHaveURL(/step=/);
  const status = await ui.status.textContent();
  await page.reload();
  await expect(ui.status).toHaveText(status);
  expect(await page.locator(".marks .failure").count()).toBeGreaterThan(2);
});

test("Explain has the step's own numbers and lights its lines", async ({ ui }) => {
  await ui.open("view=explain&items=0.4,0.35");
  await expect(ui.panel).toContainText("t mod j = 1");
  await expect(ui.panel.locator("[aria-current]")).toHaveText([/class/, /Take the group/, /next cell/]);
  await ui.bin(1).click();
  await expect(ui.panel.locator("[aria-current]")).toHaveText([/Promote/, /takes new items/]);
  await expect(ui.panel.locator("[aria-current]").last()).toBeInViewport({ ratio: 1 });
});

test("selecting an item, and then its bin, shows exact loads", async ({ ui, page }) => {
  await ui.open("items=1/3");
  await ui.more();
  await page.getByLabel("Click to inspect").check();
  await page.locator("[data-item='1']").first().click();
  await expect(ui.panel).toContainText("1/6 ≈ 0.167 of a bin, in B6 and B9");
  await page.locator("[data-item='1']").first().click();
  await expect(ui.panel).toContainText("Load1/3 ≈ 0.333");
  await expect(ui.status).not.toContainText("down");
});

test("the checker's result goes when the packing changes", async ({ ui }) => {
  await ui.open("view=explain&items=0.4");
  await ui.click("Run the independent checker");
  await expect(ui.panel).toContainText("passes the checker");
  await ui.enter(F, "3");
  await expect(ui.panel).not.toContainText("passes the checker");
});

test("a clicker steps the timeline wherever the focus is", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6,0.3&view=explain");
  const sliders = await page.getByRole("slider").all();
  for (const control of [ui.field("Sizes"), ui.bin(1), ui.button("Share"), ...sliders]) {
    await control.press("PageUp");
    await expect(ui.headline).toContainText("Item 2 ");
    await control.press("PageDown");
    await expect(ui.headline).toContainText("Item 3 ");
  }
  await expect(ui.field(F)).toHaveValue("2");
});

test("Classes follows η", async ({ ui }) => {
  await ui.open("view=classes&items=0.4");
  await expect(ui.panel).toContainText("The 11 pairs");
  await ui.enter(ETA, "3");
  await expect(ui.panel).toContainText("The 17 pairs");
  await expect(ui.panel.getByRole("row", { name: "(2, 5) (3/8, 3/7] 1" })).toBeAttached();
});

test("Proof singles out light bins, and the filled bin keeps its reserve", async ({ ui, page }) => {
  await ui.open("view=proof&items=0.6,0.6,0.4");
  await expect(page.locator(".tag.alert")).toHaveCount(8);
  await expect(ui.panel.getByRole("img", { name: /bins opened: from 0 to 12/ })).toBeAttached();
  await ui.enter("Item size", "0.51");
  await ui.click("Add a standby");
  await expect(ui.field("Item size")).toHaveAccessibleDescription(/must keep 0.255 free/);
  await ui.enter("Item size", "0.34");
  await ui.enter("Item size", "0.15");
  await expect(ui.panel).toContainText("Weight 1.725");
  await ui.more();
  await ui.enter("Classes", "13");
  await expect(ui.panel).toContainText("at most 107/63");
});

test("every example opens with its caption", async ({ ui, page }) => {
  await ui.open();
  await ui.click("Examples");
  const titles = await ui.dialog.locator("strong").allTextContents();
  expect(titles.length).toBeGreaterThanOrEqual(9);
  for (const title of titles) {
    await ui.dialog.getByText(title, { exact: true }).click();
    await expect(page.locator(".caption strong")).toHaveText(title);
    await ui.click("Examples");
  }
});

test("the table shows the same packing as the picture, and fails bins too", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6");
  await ui.more();
  await ui.choose("Show as", "Table");
  await expect(page.locator(".stage tbody tr")).toHaveCount(12);
  await ui.click("Fail B1");
  await expect(page.getByRole("row", { name: /^B5 .* marked 0.4 1 Fail/ })).toBeVisible();
});

test("in the past, the timeline says what comes next", async ({ ui, page }) => {
  await ui.open("step=1&items=0.4,0.55&fail=5");
  await expect(page.locator(".upcoming")).toHaveText("Next: item 2, of size 0.55.");
  await ui.click("Step forward");
  await expect(page.locator(".upcoming")).toHaveText("Next: B5 fails.");
  await ui.click("Step forward");
  await expect(page.locator(".upcoming")).toHaveCount(0);
});

test("a caption outlasts a failure, and says when an edit has left it behind", async ({ ui, page }) => {
  const caption = page.locator(".caption");
  await ui.open();
  await ui.click("Examples");
  await ui.click(/^Super-replicas/);
  await expect(caption).toBeInViewport({ ratio: 1 });
  await ui.bin(1).click();
  await expect(ui.status).toContainText("1 down");
  await expect(caption).not.toContainText("Before your changes");
  await ui.enter(ETA, "5");
  await expect(caption).toContainText("Before your changes");
  await ui.click("Undo");
  await expect(caption).not.toContainText("Before your changes");
});
