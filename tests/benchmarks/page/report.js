// Prints the page's benchmarks, measured in Chromium on dist/.
import { writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { playground, sizes } from "../../browser/fixtures.js";
import { startHost } from "../../browser/host.js";

const ROUNDS = 3 * Number(process.env.ROUNDS ?? 7);
const [FEW, MANY, MOST] = [100, 100_000, 1_000_000];

const host = await startHost();
// Otherwise every time would be rounded up to the next frame.
const args = ["--disable-frame-rate-limit", "--disable-gpu-vsync"];
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args });

async function open() {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
  page.setDefaultTimeout(300_000);
  await page.goto(host.url());
  return { page, ...playground(page) };
}

async function importItems(ui, count) {
  const file = "target/benchmark-items.csv";
  writeFileSync(file, `size\n${sizes(count, 1, 1000).map((size) => size / 1000).join("\n")}`);
  await ui.click("Import");
  await ui.page.getByLabel("Choose a file").setInputFiles(file);
  await ui.click("Replace the items");
  await ui.notice.getByText("Imported").waitFor();
}

/** Milliseconds from a click to the end of the first frame with, or without, a promotion. */
async function timeClick([selector, promotes]) {
  const [target, start] = [document.querySelector(selector), performance.now()];
  target.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  do {
    await new Promise(requestAnimationFrame);
    if (performance.now() - start > 10_000) throw new Error(`a click on ${selector} showed nothing`);
  } while (Boolean(document.querySelector(".arrow")) !== promotes);
  // A message that is posted in a frame arrives once the frame is painted.
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  await new Promise((resolve) => (port1.onmessage = resolve));
  return performance.now() - start;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const nodes = (ui) => ui.page.locator("svg, svg *").count();

async function clicks() {
  const runs = [];
  for (const count of [FEW, MANY]) {
    const ui = await open();
    await importItems(ui, count);
    runs.push({ ui, fail: [], back: [] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { ui, fail, back } of runs) {
      // Long enough for the address to be written, as it would be between a person's clicks.
      await ui.page.waitForTimeout(1_000);
      fail.push(await ui.page.evaluate(timeClick, [".picked:has(.primary)", true]));
      await ui.page.waitForTimeout(100);
      back.push(await ui.page.evaluate(timeClick, ["[aria-label='Step back']", false]));
    }
  }
  console.log("\n| median, to the painted frame | 100 items | 100,000 items | ratio (target 2) |\n| --- | --- | --- | --- |");
  for (const [name, key] of [["click to promotion", "fail"], ["one step back", "back"]]) {
    const [few, many] = runs.map((run) => median(run[key]));
    console.log(`| ${name} | ${few.toFixed(0)} ms | ${many.toFixed(0)} ms | ${(many / few).toFixed(2)} |`);
  }
  console.log(`| SVG nodes | ${await nodes(runs[0].ui)} | ${await nodes(runs[1].ui)} | |`);
  await Promise.all(runs.map(({ ui }) => ui.page.close()));
}

async function longWork() {
  const ui = await open();
  await ui.page.evaluate(() => {
    window.stalls = [];
    const record = (list) => window.stalls.push(...list.getEntries().map((task) => task.duration));
    new PerformanceObserver(record).observe({ type: "longtask" });
  });
  const until = (text) => ui.page.getByText(text).first().waitFor();
  const work = {
    import: () => importItems(ui, MOST),
    repack: () => ui.enter("f", "3").then(() => until("0 of 3 failed")),
    check: () => ui.click("Run the independent checker").then(() => until("passes the checker")),
    "comparison table": () => ui.click("Compare").then(() => until("with no failures")),
  };
  console.log("\n| 1,000,000 items | takes | longest pause | SVG nodes |\n| --- | --- | --- | --- |");
  for (const [name, run] of Object.entries(work)) {
    const start = performance.now();
    await run();
    const seconds = (performance.now() - start) / 1000;
    // Writing the scenario out follows an edit, and its pauses count too.
    await ui.page.waitForTimeout(5_000);
    const longest = await ui.page.evaluate(() => Math.max(0, ...window.stalls.splice(0)));
    console.log(`| ${name} | ${seconds.toFixed(1)} s | ${longest || "under 50"} ms | ${await nodes(ui)} |`);
  }
}

try {
  await clicks();
  await longWork();
} finally {
  await browser.close();
  host.close();
}
