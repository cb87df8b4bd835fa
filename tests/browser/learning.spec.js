import { expect, test } from "./fixtures.js";

test("the timeline steps, scrubs and plays, and acting in the past branches", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6,0.3&fail=1");
  await ui.click("Step back");
  await expect(ui.headline).toContainText("Item 3 of size 0.3 arrived");
  await page.getByRole("slider").fill("1");
  await expect(ui.status).toContainText("8 bins opened");
  await ui.bin(5).click();
  await expect(ui.notice).toContainText("set aside 3 later steps");
  await ui.click("Undo");
  await ui.choose("Speed", "Fast");
  await ui.click("Play");
  await expect(ui.headline).toContainText("B1 failed");
  await expect(ui.button("Play")).toBeVisible();
  await page.keyboard.press("Home");
  await expect(ui.headline).toHaveText("No item has arrived yet.");
});

test("chaos plays by itself, and its link gives the same run", async ({ ui, page }) => {
  await ui.open("eta=2&items=");
  await ui.click("Chaos");
  await ui.click("Start");
  await expect(ui.headline).toContainText("Item 1 ");
  await ui.click("Last step");
  await expect(page).not.toHaveURL(/step=/);
  const status = await ui.status.textContent();
  await page.reload();
  await expect(ui.status).toHaveText(status);
  expect(await page.locator(".marks .failure").count()).toBeGreaterThan(2);
});

test("Explain has the step's own numbers and lights its lines", async ({ ui }) => {
  await ui.open("items=0.4,0.35");
  await expect(ui.panel).toContainText("t mod j = 1, which is B2");
  await expect(ui.panel.locator("[aria-current]")).toHaveText([/class/, /active group/, /next spot/]);
  await ui.bin(1).click();
  await expect(ui.panel.locator("[aria-current]")).toHaveText([/Promote/, /no replicas/]);
  await expect(ui.panel.locator("[aria-current]").last()).toBeInViewport({ ratio: 1 });
});

test("selecting an item, and then its bin, shows exact loads", async ({ ui, page }) => {
  await ui.open("items=1/3");
  await ui.click("Inspect it");
  await page.locator("[data-item='1']").first().click();
  await expect(ui.panel).toContainText("1/6 ≈ 0.167 of a bin, in B6 and B9");
  await page.locator("[data-item='1']").first().click();
  await expect(ui.panel).toContainText("Load1/3 ≈ 0.333");
  await expect(ui.status).toContainText("0 of 2 failed");
});

test("Classes follows η", async ({ ui }) => {
  await ui.open("view=classes&items=0.4");
  await expect(ui.panel).toContainText("The 11 pairs");
  await ui.enter("η", "3");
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
  await ui.enter("Classes", "13");
  await expect(ui.panel).toContainText("at most 107/63");
});

test("a packing made by tap, drag and keyboard is judged, played and linked", async ({ ui, page }) => {
  await ui.open("view=pack&f=1&items=0.6,0.6");
  await ui.bin(1).click();
  await ui.bin(1).click();
  await expect(ui.notice).toContainText("already holds a replica of item 1");
  await ui.button("Item 1, standby 1, not placed").dragTo(ui.bin(2));
  await ui.bin(2).press("Enter");
  await ui.bin(3).click();
  await expect(ui.panel).toContainText("Invalid.");
  await ui.click("Play the failure of B1");
  await expect(ui.bin(2)).toHaveAccessibleName(/overloaded/);
  await expect(ui.panel).toContainText("item 1 has lost service");

  await page.reload();
  await ui.click("Item 1, standby 1, in B2");
  await ui.bin(3).click();
  await expect(ui.panel).toContainText("Valid, in 3 bins");
  await expect(ui.panel).toContainText("No packing has fewer");
});

test("the best packing can be shown", async ({ ui }) => {
  await ui.open("view=pack&items=0.4,0.6,0.3,0.2");
  await expect(ui.panel).toContainText("The optimum is 4 bins");
  await ui.click("Show the best packing");
  await expect(ui.panel).toContainText("Valid, in 4 bins");
});

test("Compare measures every algorithm, charts them and exports", async ({ ui, page }) => {
  await ui.open("view=compare&items=0.4,0.6,0.3,0.2");
  await expect(page.getByRole("row", { name: /\(paper\) 42 12 / })).toBeVisible();
  await expect(page.locator(".thumbnail")).toHaveCount(4);
  await expect(page.locator(".chart")).toHaveCount(3);
  expect(`${await ui.download("Save the charts as CSV")}`).toMatch(/η.*2.*Stretch-Fit/);
  expect(`${await ui.download("Save as SVG: Ratio against f")}`).toContain("Mirror First-Fit");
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

test("the tour can be followed or skipped", async ({ ui, page }) => {
  await ui.open();
  await ui.click("Tour");
  await expect(ui.button("Next")).toBeFocused();
  for (let stop = 1; stop < 4; stop++) await page.keyboard.press("Enter");
  await expect(ui.panel.getByText("each failure either costs")).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Enter");
  await expect(ui.field("Item size")).toBeInViewport();
  await ui.click("Skip the tour");
  await expect(page.locator(".tour")).toHaveCount(0);
  await expect(ui.bin(1)).toBeFocused();
});

for (const kind of ["classify", "place", "promote", "break"]) {
  test(`the ${kind} exercise accepts its own worked answer`, async ({ ui, page }) => {
    await ui.open(`exercise=${kind}&seed=5`);
    await ui.click("Show the answer");
    await expect(ui.panel).toContainText("Worked answer");
    await expect(ui.panel).toContainText("Score: 0 of 1");
    const choices = await page.locator(".answers [aria-pressed=true]").allTextContents();
    const bins = await page.locator(".picked").evaluateAll((all) => all.map((bin) => bin.dataset.bin));

    await page.reload();
    for (const choice of choices) await ui.click(choice);
    for (const bin of bins) await ui.bin(bin).click();
    await ui.click("Check");
    await expect(ui.panel).toContainText("Right.");
    await expect(ui.panel).toContainText("Score: 1 of 1");
    await ui.click("Next");
    await expect(page).toHaveURL(new RegExp(`exercise=${kind}&seed=6`));
  });
}

test("the table shows the same packing as the picture, and fails bins too", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6");
  await ui.click("Table");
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
  await expect(ui.status).toContainText("1 of");
  await expect(caption).not.toContainText("Before your changes");
  await ui.enter("η", "5");
  await expect(caption).toContainText("Before your changes");
  await ui.click("Undo");
  await expect(caption).not.toContainText("Before your changes");
});
