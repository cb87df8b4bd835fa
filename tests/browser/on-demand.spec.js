// The parts of the page that are fetched when they are first shown.
import { readdirSync } from "node:fs";
import { firstLoad } from "../../scripts/lib/size.js";
import { expect, test } from "./fixtures.js";

const PARTS = /\/(split|chunk)_\w+\.wasm$/;

/** The files that the page asks for from now on, relative to dist/. */
function requested(page, host) {
  const names = [];
  page.on("request", (request) => names.push(request.url().replace(host.url(), "").split("#")[0] || "index.html"));
  return names;
}

test("the playground needs only the first load, and can save its work without a connection", async ({ ui, page, host, context }) => {
  const names = requested(page, host);
  await ui.open("items=0.4,0.6");
  await context.setOffline(true);
  await ui.enter("Sizes", "0.3, 1/7");
  await ui.bin(1).click();
  await ui.click("Why?");
  await expect(ui.panel).toContainText("B1");
  await ui.click("Share");
  await ui.click("Export");
  expect(JSON.parse(await ui.download(/Scenario/)).events).toHaveLength(5);
  expect(names.length).toBeGreaterThan(5);
  expect(firstLoad("dist")).toEqual(expect.arrayContaining(names.filter((name) => !name.startsWith("blob:"))));
});

for (const [link, part] of [
  ["view=learn", "lesson"],
  ["view=compare", "study"],
  ["view=homework&questions=pack:1&student=ada", "practice"],
]) {
  test(`${link} fetches only the part named ${part}`, async ({ ui, page, host }) => {
    const names = requested(page, host);
    await ui.open(link);
    await expect(page.locator(".figure").first()).toBeVisible();
    expect(names.flatMap((name) => name.match(/split_(\w+)/)?.[1] ?? [])).toEqual([part]);
  });
}

test("a part that is on its way says so, and the reader can go elsewhere meanwhile", async ({ ui, page }) => {
  const held = [];
  await page.route(PARTS, (route) => held.push(route));
  await ui.open();
  await ui.click("Compare");
  await expect(ui.fetching).toHaveText("Loading…");
  await ui.click("Playground");
  await ui.bin(1).click();
  await Promise.all(held.map((route) => route.continue()));
  await expect(ui.status).toContainText("1 down");
  await ui.click("Compare");
  await expect(page.locator(".conclusion")).toBeVisible();
});

test("a part that fails to load says so, and trying again keeps the focus", async ({ ui, page }) => {
  await page.route(PARTS, (route) => route.abort());
  await ui.open("items=0.4,0.6&fail=1");
  await ui.click("Compare");
  await expect(page.getByRole("alert").filter({ hasText: "could not be loaded" })).toBeVisible();
  await ui.button("Try again").press("Enter");
  await expect(ui.button("Try again")).toBeEnabled();
  await expect(ui.button("Try again")).toBeFocused();
  await page.unroute(PARTS);
  await page.keyboard.press("Enter");
  await expect(page.locator(".conclusion")).toContainText("For 2 items");
});

test("after the site is updated, the reload that the message advises keeps the scenario and the view", async ({ ui, page }) => {
  await ui.open("items=0.4,0.6");
  await page.route(PARTS, (route) => route.fulfill({ status: 404, body: "Not found" }));
  await ui.enter("Sizes", "0.3");
  await ui.click("Compare");
  await expect(ui.fetching).toContainText("reload the page");
  await expect(page).toHaveURL(/view=compare&v1=/);
  await page.unroute(PARTS);
  await page.reload();
  await expect(page.locator(".conclusion")).toContainText("For 3 items");
});

test("a typed table stays in its field if the importer cannot be loaded", async ({ ui, page }) => {
  await page.route(PARTS, (route) => route.abort());
  await ui.open();
  await ui.enter("Sizes", "cpu,memory\n0.4,0.2");
  await expect(ui.dialog).toContainText("could not be loaded");
  await ui.click("Close");
  await ui.bin(1).click();
  await expect(ui.status).toContainText("1 down");
  await expect(ui.field("Sizes")).toHaveValue("cpu,memory\n0.4,0.2");
});

test("an embed reports no height until its view has arrived", async ({ page, host }) => {
  let release;
  const isReleased = new Promise((resolve) => (release = resolve));
  await page.route(PARTS, (route) => isReleased.then(() => route.continue()));
  const listener = "<script>heights = []; onmessage = ({ data }) => data.height && heights.push(data.height)</script>";
  await page.goto(host.page(`${listener}<iframe width=760 height=480 src="${host.url()}#embed=1&view=learn&chapter=3"></iframe>`));
  await expect(page.frameLocator("iframe").locator(".fetching")).toBeVisible();
  expect(await page.evaluate(() => window.heights)).toEqual([]);
  release();
  await expect.poll(() => page.evaluate(() => window.heights.at(-1))).toBeGreaterThan(300);
});

test("a file that is dropped before the importer has arrived opens once it has", async ({ ui, page }) => {
  await page.route(PARTS, (route) => route.abort());
  await ui.open();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['{"eta": 2, "f": 1, "events": [{"add": 0.4}, {"add": 0.5}]}'], "saved.json"));
    return transfer;
  });
  await page.locator(".hs").dispatchEvent("drop", { dataTransfer });
  await expect(ui.dialog).toContainText("could not be loaded");
  await page.unroute(PARTS);
  await ui.click("Try again");
  await expect(ui.status).toContainText("all 2 items");
  await expect(ui.dialog).toBeHidden();
});

test("a part that has arrived shows again at once", async ({ ui, page }) => {
  await ui.open("view=compare");
  await expect(page.locator(".conclusion")).toBeVisible();
  await ui.click("Playground");
  await page.evaluate(() => {
    const record = () => (window.hasWaited ||= Boolean(document.querySelector(".fetching")));
    new MutationObserver(record).observe(document.body, { childList: true, subtree: true });
  });
  await ui.click("Compare");
  await expect(page.locator(".conclusion")).toBeVisible();
  expect(await page.evaluate(() => window.hasWaited)).toBe(false);
  await ui.click("Learn");
  await expect.poll(() => page.evaluate(() => window.hasWaited)).toBe(true);
});

test("the parts are in a folder named after their contents, and Jekyll would skip none", () => {
  const names = readdirSync("dist", { recursive: true });
  expect(names.filter((name) => PARTS.test(name) && /^page-[\da-f]{8}\//.test(name)).length).toBeGreaterThan(3);
  expect(names.filter((name) => /(^|\/)[_.]/.test(name))).toEqual([]);
});
