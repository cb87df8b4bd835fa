import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./fixtures.js";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** A live figure, as a reader uses it. */
function figure(page, name) {
  const root = page.locator(`figure[data-name="${name}"]`);
  const bin = (number) => root.locator(`[data-bin="${number}"]`);
  const button = (name) => root.getByRole("button", { name, exact: true });
  return {
    root,
    bin,
    button,
    press: async (...numbers) => {
      for (const number of numbers) await bin(number).click();
    },
    click: async (name, times = 1) => {
      for (let count = 0; count < times; count++) await button(name).click();
    },
    tick: () => root.getByRole("checkbox").check(),
    drag: (name, value) => root.getByRole("slider", { name, exact: true }).fill(String(value)),
    says: (words) => expect(root.locator(".outcome")).toContainText(words),
    has: (selector, count) => expect(root.locator(`.panels ${selector}`)).toHaveCount(count),
    shows: (selector, texts) => expect(root.locator(`.panels ${selector}`)).toHaveText(texts),
  };
}

async function open(ui, page, chapter, name) {
  await ui.open(`view=learn&chapter=${chapter}`);
  const opened = figure(page, name);
  await opened.root.scrollIntoViewIfNeeded();
  return opened;
}

/** Runs in the page, and returns the size in pixels of the smallest text on the screen. */
function smallestText() {
  const sizes = [...document.querySelectorAll(".hs :is(p, span, button, text):not(.marks *)")]
    .filter((node) => node.textContent && node.getClientRects().length)
    .map((node) => parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().a ?? 1));
  return Math.min(...sizes);
}

async function startAll(page) {
  for (const root of await page.locator("figure").all()) {
    await root.scrollIntoViewIfNeeded();
    await expect(root.locator(".outcome")).not.toBeEmpty();
  }
}

test("1: a job stops with its server, unless a standby takes over", async ({ ui, page }) => {
  const it = await open(ui, page, 1, "standby");
  await it.press(1);
  await it.says("The item has stopped");
  await it.tick();
  await it.press(1);
  await it.says("Item 1 now runs in B2");
  await it.press(1);
  await it.has(".replica.standby", 1);
});

test("2: full-size standbys need nine bins, and small ones five", async ({ ui, page }) => {
  const it = await open(ui, page, 2, "sizes");
  await it.drag("f", 2);
  await it.has("[data-bin]", 9);
  await it.drag("η", 3);
  await it.has("[data-bin]", 5);
  await expect(it.root).toContainText("survives any 2 failures");
});

test("3: B3's failure overloads B1, until there is a reserve", async ({ ui, page }) => {
  const it = await open(ui, page, 3, "reserve");
  await it.press(1);
  await it.has(".overloaded", 0);
  await it.press(3);
  await expect(it.bin(1)).toHaveAccessibleName(/overloaded, load 1.4.*promoted: 2/);
  await it.tick();
  await it.press(3);
  await it.says("Item 2 now runs in B4");
});

test("4: items 2 and 4 ask one reserve for two promotions", async ({ ui, page }) => {
  const it = await open(ui, page, 4, "sharing");
  await it.press(1);
  await it.says("Item 1 now runs in B2. Item 3 now runs in B4.");
  await it.press(3);
  await expect(it.bin(2)).toHaveAccessibleName(/overloaded.*promoted: 2 and 4/);
  await it.tick();
  await it.press(3);
  await it.says("Item 2 now runs in B2. Item 4 now runs in B4.");
});

for (const [chapter, name] of [[3, "reserve"], [4, "sharing"]]) {
  test(`${chapter}: the answer is hidden until the reader finds the failure, or asks`, async ({ ui, page }) => {
    const it = await open(ui, page, chapter, name);
    const section = page.locator(`[data-chapter="${chapter}"]`);
    const answer = section.locator(".answer");
    await it.press(1);
    await it.says("B1 is down");
    await expect(answer).toBeHidden();
    await section.getByRole("button", { name: "Show the answer" }).click();
    await expect(answer).toBeVisible();
    await section.getByRole("button", { name: "Hide the answer" }).click();
    await expect(answer).toBeHidden();
    await it.press(3);
    await expect(answer).toBeVisible();
    await it.click("Reset");
    await it.says("Every bin is live");
    await section.getByRole("button", { name: "Hide the answer" }).click();
    await it.tick();
    await expect(answer).toBeVisible();
  });
}

test("5: each kind of failure costs a team at most one token", async ({ ui, page }) => {
  const it = await open(ui, page, 5, "grid");
  await it.click("Add an item", 5);
  await it.says("The grid is full");
  await it.has(".token", 4);
  await it.press(8);
  await it.says("team 1 has 2, team 2 has 1");
  await it.press(8, 1);
  await it.has(".lattice .promotion", 2);
  await it.says("team 1 has 1, team 2 has 1");
  await it.press(5);
  await it.says("Item 1 now runs in B7. Tokens: team 1 has 0, team 2 has 1");
  await it.press(5, 2, 3);
  await it.says("Item 3 has lost service");
});

test("5: two items in one cell cost a team both tokens", async ({ ui, page }) => {
  const it = await open(ui, page, 5, "grid");
  await it.tick();
  await expect(it.root).toContainText("2 failures can break this packing");
  await it.press(1);
  await it.says("team 1 has 0, team 2 has 2");
  await it.press(5);
  await expect(it.bin(7)).toHaveAccessibleName(/overloaded.*promoted: 1 and 5/);
  await it.root.getByRole("checkbox").uncheck();
  await it.says("The grid is full");
});

test("6: larger items make a smaller grid", async ({ ui, page }) => {
  const it = await open(ui, page, 6, "classes");
  for (const [size, i, j] of [[0.3, 3, 5], [0.4, 2, 4], [0.41, 2, 3], [0.7, 1, 1]]) {
    await it.drag("Size", size);
    await it.says(`Class (${i}, ${j})`);
    await it.has(".lattice .frame", i);
    await it.has(".lattice .column", j);
  }
});

test("7: B3 gets a second bundle only on a new team", async ({ ui, page }) => {
  const it = await open(ui, page, 7, "small");
  await it.drag("Items", 12);
  await it.has("[data-bin='3'] .super-replica", 1);
  await it.drag("Items", 13);
  await it.says("started a bundle in B3. Its standbys are on team 2");
  await it.press(3);
  await it.says("Items 1 and 2 now run in B1. Item 13 now runs in B8.");
});

test("8: a paused group is filled before another opens", async ({ ui, page }) => {
  const it = await open(ui, page, 8, "arrivals");
  await it.press(1);
  await it.click("Add an item");
  await it.shows(".status", ["paused", "filling"]);
  await it.press(1);
  await it.shows(".status", ["waiting", "filling"]);
  await it.click("Add an item", 2);
  await it.shows(".status", ["complete", "complete"]);
});

test("9: full bins weigh 1, no bin reaches 1.75, and four items open 42 bins", async ({ ui, page }) => {
  const weights = await open(ui, page, 9, "weights");
  await weights.tick();
  await weights.shows(".complete .tag", Array(7).fill("1"));
  await weights.shows(".filling .tag", ["1", "0", "1/2", "1/2"]);

  const bin = figure(page, "heaviest");
  // The figure is drawn when it comes into view, and must not change under the drag.
  await bin.root.scrollIntoViewIfNeeded();
  await bin.says("weighs 0,");
  await bin.button("primary 0.501 weighs 1").dragTo(bin.root.locator(".panels"));
  await bin.says("weighs 1,");
  await bin.click("primary 0.501 weighs 1");
  await bin.says("does not fit");
  await bin.click("standby 0.334 weighs 1");
  await bin.says("must keep 0.334 free");
  await bin.click("primary 0.334 weighs 1/2");
  await bin.click("small 0.055 weighs 0.0825", 3);
  await bin.says("weighs 1.7475, and has 0 free");
  await bin.shows(".piece .number", ["×2", "×1.5", "×1.5"]);
  await bin.click("Reset");
  await bin.click("standby 0.334 weighs 1");
  await bin.says("weighs 1, and has 0.332 free");
  await bin.click("Take one out");
  await bin.click("standby 0.251 weighs 1/2", 2);
  await bin.says("weighs 1, and has 0.247 free");

  const lists = figure(page, "bad-lists");
  for (const [list, ours, best] of [["A bad list", 18, 13], ["A worse list", 61, 39], ["Four items", 42, 4]]) {
    await lists.click(list);
    await lists.shows(".title", [`Harmonic-Stretch: ${ours} bins`, `Packed with hindsight: ${best} bins`]);
    await expect(lists.root).toContainText("the smaller packing survives any");
  }
  await lists.shows(".bins", ["8 bins", "4 bins", "11 bins", "19 bins"]);
});

test("10: smaller standbys bring the worst case below 1.75", async ({ ui, page }) => {
  const it = await open(ui, page, 10, "bounds");
  await it.says("between 1.666 and 1.750");
  await it.drag("f", 2);
  await it.drag("η", 2);
  await it.says("between 1.526 and 1.612. No online algorithm beats 1.4226");
});

test("the lesson is short, and its figures start when they come into view", async ({ ui, page }) => {
  await ui.open();
  await ui.click("How does it work? →");
  await figure(page, "standby").says("Click one");
  await figure(page, "grid").has("svg", 0);
  const words = (await page.locator(".lesson :is(h2, h3, p, th, td)").allTextContents()).join(" ").split(/\s+/);
  expect(words.length).toBeGreaterThan(1_000);
  expect(words.length).toBeLessThanOrEqual(2_000);
});

test("a figure saves as SVG, opens in the playground, and Back returns to it", async ({ ui, page }) => {
  const it = await open(ui, page, 5, "grid");
  await it.press(2);
  const [file] = await Promise.all([page.waitForEvent("download"), it.click("Save SVG")]);
  const svg = await readFile(await file.path(), "utf8");
  const parsed = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll(".token").length;
  expect(await page.evaluate(parsed, svg)).toBe(3);
  await it.click("Open in playground");
  await expect(ui.headline).toContainText("B2 failed. Item 2 now runs in B5.");
  await expect(page).not.toHaveURL(/learn/);
  await page.goBack();
  await expect(it.root).toBeInViewport();
});

test("Back returns to the chapter even if it is drawn before the browser restores the scroll position", async ({ ui, page }) => {
  // Yew pauses a long render. With the clock stopped it never does, as on a fast computer.
  await page.clock.setFixedTime(0);
  const it = await open(ui, page, 5, "grid");
  await it.click("Open in playground");
  await expect(page).not.toHaveURL(/learn/);
  await page.goBack();
  await expect(it.root).toBeInViewport();
});

test("a link to a chapter that does not exist says so, and opens the first", async ({ ui, page }) => {
  await ui.open("view=learn&chapter=11");
  await expect(ui.notice).toContainText("from 1 to 10");
  await figure(page, "standby").says("Click one");
});

test("a chapter embeds alone", async ({ ui, page }) => {
  const it = await open(ui, page, 3, "reserve");
  await it.click("Embed");
  await ui.dialog.getByRole("button", { name: "Embed" }).click();
  const frame = page.frameLocator("iframe.preview");
  await expect(frame.locator("h2")).toHaveText("3 Room to grow");
  await expect(frame.locator("figure [data-bin]")).toHaveCount(3);
});

test("Present asks before it reveals, in large text that fits the screen", async ({ ui, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await ui.open("view=learn");
  await ui.click("Present");
  const answer = page.locator(".answer p");
  for (let slide = 0; slide < 12; slide++) {
    await expect(page.locator(".ask")).toContainText("?");
    await expect(answer).toHaveCount(0);
    while (!(await answer.count())) await page.keyboard.press("PageDown");
    await expect(page.locator(".panels svg").last()).toBeVisible();
    expect(await page.evaluate(smallestText), `slide ${slide + 1}`).toBeGreaterThanOrEqual(24);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(1080);
    if (slide === 2) await figure(page, "reserve").says("B1 would have to hold 1.4");
    while (slide < 11 && (await answer.count())) await page.keyboard.press("PageDown");
  }
  await page.keyboard.press("PageUp");
  await expect(answer).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(page.locator("[data-chapter='10'] h2")).toBeInViewport();
});

test("the playground presents in text as large, and its bins take most of the screen", async ({ ui, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  for (const view of ["playground", "explain", "proof"]) {
    await ui.open(`present=1&view=${view}&items=0.4,0.35&fail=1`);
    await expect(ui.bin(8)).toBeInViewport({ ratio: 1 });
    await expect.poll(() => page.evaluate(smallestText), view).toBeGreaterThanOrEqual(24);
    expect((await page.locator(".stage").boundingBox()).height).toBeGreaterThan(750);
  }
});

test("a failure is animated, unless the reader asks for reduced motion", async ({ ui, page }) => {
  const it = await open(ui, page, 5, "grid");
  await it.says("Item 3");
  await it.root.evaluate((root) => {
    for (const type of ["transitionrun", "animationstart"]) root.addEventListener(type, () => (root.dataset.moved = ""));
  });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await it.press(1);
  await it.says("B1 failed");
  await it.press(1);
  await it.has(".token", 4);
  await expect(it.root).not.toHaveAttribute("data-moved");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await it.press(1);
  await expect(it.root).toHaveAttribute("data-moved");
});

test("every figure saves as an SVG file that a browser can draw", async ({ ui, page }) => {
  await ui.open("view=learn");
  await figure(page, "standby").says("Click one");
  await startAll(page);
  const width = async (svg) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
    return image.decode().then(() => image.naturalWidth);
  };
  const buttons = await ui.button("Save SVG").all();
  expect(buttons).toHaveLength(12);
  for (const button of buttons) {
    const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
    expect(await page.evaluate(width, await readFile(await file.path(), "utf8"))).toBeGreaterThan(200);
    // Chromium drops a download if ten others started in the same second.
    await page.waitForTimeout(120);
  }
});

test("the handout has every figure, even those never scrolled to", async ({ ui, page }) => {
  await ui.open("view=learn");
  await figure(page, "standby").says("Click one");
  // The browser lays the pages out as soon as the listeners return.
  const drawn = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    return document.querySelectorAll("figure > .printout > svg").length;
  });
  expect(drawn).toBe(12);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("figure > .printout > svg:visible")).toHaveCount(12);
  await expect(figure(page, "reserve").root.locator(".outcome:visible")).toContainText("B1 would have to hold 1.4");
  await expect(page.locator(".answer:visible")).toHaveCount(12);
  await expect(page.locator(".lesson button:visible")).toHaveCount(0);
});

test("standalone.html has the lesson, and it works by keyboard", async ({ page }) => {
  await page.goto(`${pathToFileURL(resolve("dist/standalone.html"))}#view=learn&chapter=5`);
  const it = figure(page, "grid");
  await it.says("Item 3");
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  await it.says("Item 4");
  for (const key of ["Tab", "Tab", "Tab", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await it.says("B2 failed. Item 2 now runs in B5.");
});

for (const colorScheme of ["light", "dark"]) {
  test.describe(() => {
    test.use({ colorScheme, hasTouch: true, viewport: { width: 360, height: 740 } });
    test(`a phone shows the lesson whole and accessible, in ${colorScheme}`, async ({ ui, page }) => {
      await ui.open("view=learn");
      await figure(page, "standby").bin(1).tap();
      await figure(page, "standby").says("stopped");
      await startAll(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      const { violations } = await new AxeBuilder({ page }).withTags(WCAG).analyze();
      expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
    });
  });
}

test("the Explain panel draws the grid, and the Proof panel gives our ratio", async ({ ui }) => {
  await ui.open("view=explain&items=0.4,0.4&fail=1");
  await expect(ui.panel.locator(".token")).toHaveCount(3);
  await ui.click("Proof");
  await expect(ui.panel).toContainText(/No valid bin weighs over 1\.75.*ours, not the paper's.*at most 1\.6112/s);
  await expect(ui.panel.locator(".gauge")).toHaveCount(2);
});

test("with too many classes, Proof says that it falls back on the closed formula", async ({ ui }) => {
  await ui.open("view=proof&eta=5&items=0.4");
  await ui.more();
  await ui.enter("Classes", "43");
  await expect(ui.panel).toContainText(/paper proves.*1\.75.*for 43 are ours.*too many classes.*closed formula/s);
});
