import { ETA, F, expect, playground, sizes, test } from "./fixtures.js";
import { scenario } from "./module.js";

const LISTENER = "<script>heard = []; onmessage = (event) => heard.push(event.data)</script>";

async function embed(page, host, fragment, more = "") {
  const frame = `<iframe id=it width=760 height=480 src="${host.url()}#embed=1&${fragment}"></iframe>`;
  await page.goto(host.page(LISTENER + frame + more));
  const last = (type) =>
    page.evaluate((type) => window.heard.findLast((data) => (data.type ?? data.subject).endsWith(type)), type);
  await expect.poll(() => last(":ready")).toBeTruthy();
  const tell = (message) => page.evaluate((message) => frames[0].postMessage(message, "*"), message);
  return { ...playground(page.frameLocator("#it")), last, tell };
}

test("the Embed dialog's snippet does what its preview shows", async ({ ui, page, host }) => {
  await ui.open("items=0.4,0.6&fail=1");
  await ui.click("Share");
  await ui.click("Embed");
  await page.getByRole("checkbox", { name: "Sizes" }).uncheck();
  await page.getByRole("checkbox", { name: "η" }).check();
  await ui.choose("Theme", "Dark");
  await ui.enter("Starting step", "1");
  const snippet = await ui.field("Snippet").inputValue();

  for (const place of ["preview", "course page"]) {
    if (place === "course page") await page.goto(host.page(snippet));
    const frame = page.frameLocator("iframe");
    const embedded = playground(frame);
    await expect(embedded.status).toContainText("1 item running");
    await expect(embedded.field(ETA)).not.toBeEditable();
    await expect(embedded.field(F)).toBeEditable();
    await expect(embedded.field("Sizes")).toHaveCount(0);
    await expect(frame.locator(".hs")).toHaveCSS("color-scheme", "dark");
    await expect(frame.getByRole("link", { name: "Open the full page" })).toHaveAttribute("href", /#theme=dark&step=1&v1=/);
  }
});

test("it is usable at a fixed 480 px, and reports its height", async ({ page, host }) => {
  const ui = await embed(page, host, "items=0.4");
  await expect(ui.bin(1)).toBeInViewport({ ratio: 1 });
  const { height } = await ui.last(":resize");
  expect(await ui.last("lti.frameResize")).toEqual({ subject: "lti.frameResize", height });
  await ui.enter("Sizes", "0.2 0.3 0.9 0.6 0.25 0.22");
  await expect.poll(async () => (await ui.last(":resize")).height).toBeGreaterThan(480);
  await page.frameLocator("#it").locator("[data-bin]").last().click();
  await expect(ui.headline).toContainText("failed");
  await expect(ui.headline).toBeInViewport({ ratio: 1 });
  await ui.more();
  await ui.click("Clear");
  await expect.poll(async () => (await ui.last(":resize")).height).toBeLessThan(480);
});

test("a scenario that is too large for a link has no link to the full page", async ({ page, host }) => {
  const ui = await embed(page, host, "items=0.9");
  const link = page.frameLocator("#it").getByText("Open the full page");
  await expect(link).toBeVisible();
  await ui.tell({ type: "harmonic-stretch:load", scenario: scenario(sizes(300_000, 1, 999_999).map((size) => size / 1e6)) });
  await expect(ui.status).toContainText("300,000 items", { timeout: 60_000 });
  await expect(link).toHaveCount(0, { timeout: 60_000 });
});

test("the parent loads a scenario and hears of changes and refusals", async ({ page, host }) => {
  const ui = await embed(page, host, "items=0.9");
  await ui.tell({ type: "harmonic-stretch:load", scenario: scenario([0.4, 0.6]), step: 1 });
  await expect(ui.headline).toContainText("Item 1 of size 0.4");
  await ui.bin(1).click();
  const changed = { step: 2, scenario: { events: [{ add: "0.4" }, { fail: 1 }] } };
  await expect.poll(() => ui.last(":change")).toMatchObject(changed);
  await page.keyboard.press("PageUp");
  await page.keyboard.press("PageUp");
  await expect.poll(() => ui.last(":step")).toMatchObject({ step: 0 });
  await ui.tell({ type: "harmonic-stretch:load", scenario: scenario([2]) });
  await expect.poll(async () => (await ui.last(":error"))?.message).toContain("above the capacity");
  await ui.tell({ type: "harmonic-stretch:load", link: "embed=1&items=0.1,0.2,0.3" });
  await expect(ui.status).toContainText("all 3 items running");
});

test("Undo does not go back past the parent's load", async ({ page, host }) => {
  const ui = await embed(page, host, "lock=items");
  await ui.tell({ type: "harmonic-stretch:load", scenario: scenario([0.4, 0.6]) });
  await expect(ui.status).toContainText("all 2 items running");
  await ui.bin(1).click();
  await ui.click("Undo");
  await expect(ui.button("Undo")).toBeDisabled();
  await expect(ui.status).toContainText("all 2 items running");
});

test("no other window is obeyed", async ({ page, host }) => {
  const ui = await embed(page, host, "items=0.9", "<iframe srcdoc=sibling></iframe>");
  const message = { type: "harmonic-stretch:load", scenario: scenario([0.1, 0.2]) };
  await page.frames()[2].evaluate((message) => parent.frames[0].postMessage(message, "*"), message);
  // The parent's own message comes later, so once it is answered the first has been seen too.
  await ui.tell({ type: "harmonic-stretch:load", scenario: {} });
  await expect.poll(() => ui.last(":error")).toBeTruthy();
  await expect(ui.status).toContainText("1 item running");
});

test("the sample course page fits its embeds and hears the score", async ({ page, host }) => {
  await page.goto(`${host.url("csp")}course/index.html`);
  const [group, exercise] = [0, 1].map((place) => playground(page.frameLocator("iframe").nth(place)));
  await group.bin(1).click();
  await expect(group.status).toContainText("1 down · all 6 items running");
  await expect(page.locator("iframe").first()).not.toHaveAttribute("height", "480");
  await exercise.click("Show the answer");
  await expect(page.locator("#score")).toHaveText("Your score: 0 of 1.");
});
