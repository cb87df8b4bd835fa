import { expect, sizes, test } from "./fixtures.js";
import { api, scenario } from "./module.js";

const LINK = api.encodeLink(scenario([0.4, 0.6, 0.3], { events: [{ fail: 1 }] }));

test("the address holds the scenario and the step, and an edit adds no history entry", async ({ ui, page }) => {
  await ui.open("eta=2&f=2&items=0.4,0.6,1/3&fail=1");
  const entries = await page.evaluate(() => history.length);
  await ui.enter("Sizes", "0.25");
  await ui.click("Step back");
  await expect(page).toHaveURL(/#step=4&v1=\w+$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.reload();
  await expect(ui.headline).toContainText("B1 failed");
  await ui.click("Step forward");
  await expect(ui.headline).toContainText("Item 4 of size 0.25");
});

test("Back returns to the previous view, and keeps the edits", async ({ ui, page }) => {
  await ui.open("items=0.4");
  await expect(page).toHaveURL(/v1=/);
  await ui.click("Compare");
  await expect(page).toHaveURL(/view=compare/);
  await ui.enter("Sizes", "0.3");
  await page.goBack();
  await expect(ui.status).toContainText("all 2 items running");
  await page.goForward();
  await expect(ui.button("Compare")).toHaveAttribute("aria-pressed", "true");
});

test("a history write that the browser refuses is tried again", async ({ ui, page }) => {
  await ui.open("items=0.4");
  await expect(page).toHaveURL(/v1=/);
  await page.evaluate(() => {
    history.replaceState = () => {
      delete history.replaceState;
      throw new DOMException("too many writes", "SecurityError");
    };
  });
  await ui.bin(1).click();
  await expect.poll(() => api.decodeLink(page.url()).events).toContainEqual({ fail: 1 });
  expect(await page.evaluate(() => Object.hasOwn(history, "replaceState"))).toBe(false);
});

test("links and snippets leave out the page's query", async ({ ui, page, host }) => {
  await page.goto(`${host.url()}index.html?sf_verifier=secret#items=0.4`);
  await ui.click("Share");
  await expect(ui.field("Link")).toHaveValue(/index\.html#v1=/);
  await ui.click("Embed");
  await expect(ui.field("Snippet")).toHaveValue(/index\.html#embed=1&amp;v1=/);
  await page.goto(`${host.url()}index.html?sf_verifier=other#embed=1`);
  await expect(page.getByRole("link", { name: "Open the full page" })).toHaveAttribute("href", /index\.html#v1=/);
});

test("a second link opens in the same tab, and can be undone", async ({ ui }) => {
  await ui.open("items=0.9");
  await ui.open(LINK);
  await expect(ui.status).toContainText("1 down · all 3 items running");
  await ui.click("Undo");
  await expect(ui.status).toContainText("1 item running");
});

const flipped = LINK.slice(0, 30) + (LINK[30] === "a" ? "b" : "a") + LINK.slice(31);
for (const [flaw, link, message] of [
  ["cut off", LINK.slice(0, -9), /cut off/],
  ["damaged", flipped, /damaged/],
  ["newer", LINK.replace("v1", "v2"), /version 2/],
  ["wrong", "items=0.4&fail=99", /no bin 99/],
]) {
  test(`a ${flaw} link says so, and the work stays`, async ({ ui, page }) => {
    await ui.open("items=0.9");
    await expect(page).toHaveURL(/v1=/);
    const address = page.url();
    await ui.open(link);
    await expect(ui.notice).toContainText(message);
    await expect(ui.status).toContainText("1 item running");
    await expect(page).toHaveURL(address);
  });
}

test("a bad option is named, and the rest of the link opens", async ({ ui }) => {
  await ui.open("theme=blue&items=0.4");
  await expect(ui.notice).toContainText('theme: "blue" is not one of auto, light, dark');
  await expect(ui.status).toContainText("1 item running");
});

test("Share copies a link with its title", async ({ ui, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await ui.open(LINK);
  await ui.click("Share");
  await ui.enter("Title (optional)", "Week 3");
  await ui.click("Copy link");
  await expect(ui.dialog).toContainText("Copied.");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(api.decodeLink(link)).toEqual({ ...api.decodeLink(LINK), title: "Week 3" });
});

test("a link too long to pass around comes with the file, which opens again", async ({ ui }) => {
  await ui.open(api.encodeLink(scenario(sizes(3000, 1, 999), { capacity: 1000 })));
  await expect(ui.status).toContainText("3,000 items");
  const status = await ui.status.textContent();
  await ui.click("Share");
  const file = await ui.download("Save the file");
  await ui.click("Close");
  await ui.more();
  await ui.click("Clear");
  await ui.pick("cut.json", file.subarray(0, 5000));
  await expect(ui.notice).toContainText("cut off");
  await ui.pick("scenario.json", file);
  await expect(ui.status).toHaveText(status);
});

test("the picture exports as SVG and PNG, and the placement as CSV", async ({ ui, page }) => {
  await ui.open(api.encodeLink(scenario([], { events: [{ add: 0.4, name: "=1<2" }, { fail: 1 }] })));
  await ui.click("Share");
  await ui.click("Export");
  expect(`${await ui.download(/CSV/)}`).toContain("1,'=1<2,0.4,1,5,7,5");
  const png = await ui.download(/PNG/);
  expect([`${png.subarray(1, 4)}`, png.readUInt32BE(16) > 1000]).toEqual(["PNG", true]);
  const svg = await ui.download(/SVG/);
  await page.goto(`data:image/svg+xml;base64,${svg.toString("base64")}`);
  await expect(page.locator(".label.promoted")).toHaveText("=1<2");
  await expect(page.locator(".replica.promoted[data-item]")).toHaveCSS("fill", "rgb(47, 102, 179)");
});
