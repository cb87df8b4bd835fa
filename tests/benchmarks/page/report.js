// Prints the page's benchmarks, measured in Chromium on the release build.
import { writeFileSync } from "node:fs";
import { LIMIT, firstLoadBytes, gzippedBytes } from "../../../scripts/lib/size.js";
import { sizes } from "../../browser/fixtures.js";
import { startChromium } from "../chromium.js";
import { CHECKOUTS, ROUNDS, judged, printTable } from "../table.js";

const [FEW, MANY, MOST] = [100, 100_000, 1_000_000];
const CLICKS = 5 * ROUNDS;

const chromium = await startChromium();
const open = async (checkout, fragment = "") => (await chromium.open(`${checkout}/dist`, `#${fragment}`)).page;
const button = (page, name) => page.getByRole("button", { name, exact: true });
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Writes seeded uniform sizes as a CSV file and as a scenario. */
function writeInputs(count) {
  const [items, name] = [sizes(count, 1, 1000).map((size) => String(size / 1000)), `target/benchmark/${count}`];
  writeFileSync(`${name}.csv`, `size\n${items.join("\n")}`);
  writeFileSync(`${name}.json`, JSON.stringify({ version: 1, eta: 2, f: 2, events: items.map((add) => ({ add })) }));
}

/** Opens More, if the control is under it. The first release has no such button. */
async function reveal(page, control) {
  await button(page, "Add").waitFor();
  if (!(await control.isVisible())) await button(page, "More").click();
  return control;
}

/** Polls every 20 ms, because a locator's growing retry interval can add a second to a measurement. */
function waitForText(page, selector, text) {
  const hasText = ([selector, text]) => document.querySelector(selector)?.textContent.includes(text);
  return page.waitForFunction(hasText, [selector, text], { polling: 20 });
}

async function loadFile(page, count, extension) {
  await (await reveal(page, button(page, "Import"))).click();
  await page.getByLabel("Choose a file").setInputFiles(`target/benchmark/${count}.${extension}`);
  const items = `${count.toLocaleString("en")} items`;
  if (extension === "csv") {
    await waitForText(page, "dialog", items);
    await button(page, "Replace the items").click();
  }
  await waitForText(page, ".status-line", `all ${items}`);
}

/** Runs in the tab: milliseconds from a click to the end of the first frame that shows its effect. */
async function timeClick([selector, showsFailure]) {
  const [target, start] = [document.querySelector(selector), performance.now()];
  target.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  do {
    await new Promise(requestAnimationFrame);
    if (performance.now() - start > 10_000) throw new Error(`a click on ${selector} showed nothing`);
  } while (Boolean(document.querySelector("[data-bin][aria-pressed=true]")) !== showsFailure);
  // A message that is posted in a frame arrives once the frame is painted.
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  await new Promise((resolve) => (port1.onmessage = resolve));
  return performance.now() - start;
}

async function measureClicks(count) {
  const tabs = [];
  for (const checkout of CHECKOUTS) {
    const page = await open(checkout);
    await loadFile(page, count, "csv");
    // The pointer would otherwise rest on a different bin in each page.
    await page.mouse.move(0, 0);
    tabs.push({ page, fail: [], back: [] });
  }
  for (let click = 0; click < CLICKS; click++) {
    for (const { page, fail, back } of tabs) {
      // Long enough for the address to be written, as it would be between a person's clicks.
      await page.waitForTimeout(700);
      fail.push(await page.evaluate(timeClick, [".picked:has(.primary)", true]));
      await page.waitForTimeout(700);
      back.push(await page.evaluate(timeClick, ["[aria-label='Step back']", false]));
    }
  }
  await Promise.all(tabs.map(({ page }) => page.close()));
  return tabs.map(({ fail, back }) => ({ fail: median(fail), back: median(back) }));
}

const LONG_WORK = {
  "Import a CSV file": { run: (page) => loadFile(page, MOST, "csv"), target: 1.5 },
  "Open a scenario file": { run: (page) => loadFile(page, MOST, "json"), target: 1.5 },
  "Repack with Stretch-Fit": {
    prepare: (page) => loadFile(page, MOST, "csv"),
    async run(page) {
      const before = await page.locator(".status-line").textContent();
      const menu = await reveal(page, page.getByRole("combobox", { name: "Algorithm" }));
      await menu.selectOption({ label: "Stretch-Fit (ours)" });
      await page.waitForFunction((text) => document.querySelector(".status-line").textContent !== text, before);
    },
  },
};

async function measureLongWork(checkout, { prepare, run }) {
  const page = await open(checkout);
  // An edit is followed by writing the scenario out, and those pauses count too.
  const settle = () => page.waitForTimeout(3_000);
  await prepare?.(page).then(settle);
  await page.evaluate(() => {
    window.pauses = [];
    const record = (list) => window.pauses.push(...list.getEntries().map((task) => task.duration));
    new PerformanceObserver(record).observe({ type: "longtask" });
  });
  const start = performance.now();
  await run(page);
  const seconds = (performance.now() - start) / 1000;
  await settle();
  const pause = await page.evaluate(() => Math.max(0, ...window.pauses));
  await page.close();
  return { seconds, pause };
}

/** The buttons that lead from the playground to each part. */
const ON_DEMAND = { Learn: ["Learn"], Compare: ["Compare"], Practice: ["Practice"], Import: ["More", "Import"] };

async function measureDownload(buttons) {
  const [page, paths] = [await open("."), []];
  await button(page, "Add").waitFor();
  page.on("request", (request) => paths.push(new URL(request.url()).pathname));
  for (const name of buttons) await button(page, name).click();
  await page.locator(".fetching").waitFor({ state: "detached" });
  await page.close();
  return (paths.reduce((sum, path) => sum + gzippedBytes(`dist${path}`), 0) / 1000).toFixed(0);
}

/** The current figure, the baseline's and their ratio. */
function compared([current, baseline], places, target) {
  return [current.toFixed(places), baseline.toFixed(places), judged(current / baseline, target)];
}

try {
  [FEW, MANY, MOST].forEach(writeInputs);
  console.error("Measuring the page");
  const [few, many] = [await measureClicks(FEW), await measureClicks(MANY)];
  printTable(
    "Milliseconds from a click to the painted frame",
    ["Click", "Items", "Time", "Baseline", "Ratio"],
    Object.entries({ "Fail a bin": "fail", "Step back": "back" }).flatMap(([name, key]) => {
      const [small, large] = [few, many].map((results) => results.map((result) => result[key]));
      return [
        [name, "100", ...compared(small, 1, 0.5)],
        [name, "100,000", ...compared(large, 1).with(0, judged(large[0], 2 * small[0], 1))],
      ];
    }),
  );

  const rows = [];
  for (const [name, work] of Object.entries(LONG_WORK)) {
    const runs = CHECKOUTS.map(() => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, checkout] of CHECKOUTS.entries()) runs[index].push(await measureLongWork(checkout, work));
    }
    const results = runs.map((all) => ({
      seconds: median(all.map(({ seconds }) => seconds)),
      pause: Math.max(...all.map(({ pause }) => pause)),
    }));
    const pauses = results.map(({ pause }) => (pause ? `${pause} ms` : "under 50 ms"));
    rows.push([name, ...compared(results.map(({ seconds }) => seconds), 1, work.target), ...pauses]);
  }
  printTable("Work on 1,000,000 items", ["Task", "Seconds", "Baseline", "Ratio", "Longest pause", "Baseline's"], rows);

  const [current, baseline] = CHECKOUTS.map((checkout) => firstLoadBytes(`${checkout}/dist`) / 1000);
  const row = [judged(current, LIMIT / 1000, 0), baseline.toFixed(0), LIMIT / 1000];
  printTable("First load, in KB gzipped", ["Size", "Baseline", "Limit"], [row]);

  const fetched = [];
  for (const [name, opens] of Object.entries(ON_DEMAND)) fetched.push([name, await measureDownload(opens)]);
  fetched.push(["The whole module", (gzippedBytes("dist/harmonic-stretch_bg.wasm") / 1000).toFixed(0)]);
  printTable("Loaded on demand, in KB gzipped", ["Opening", "Fetches"], fetched);
} finally {
  await chromium.close();
}
