// Prints the engine's benchmarks as Markdown tables.
import assert from "node:assert";
import { startChromium } from "../chromium.js";
import { CHECKOUTS, ROUNDS, judged, printTable } from "../table.js";
import { measureNative, measureWasm } from "./measure.js";

const ALGORITHMS = ["harmonic-stretch", "harmonic-stretch-43", "stretch-fit", "mirror-first-fit"];
const WORKLOADS = ["uniform", "small", "tiny", "large", "failures"];
const [FEW, MANY] = [100_000, 1_000_000];
const RIVALS = { "harmonic-stretch": "seqpacker-harmonic", "stretch-fit": "seqpacker-first-fit" };
const [CURRENT, BASELINE] = CHECKOUTS;

const product = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((next) => [...row, next])), [[]]);

/** Measures each trial once a round. Returns a function that looks up a trial's quickest result. */
async function bestOf(trials) {
  const [best, chromium] = [new Map(), await startChromium()];
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`Measuring the engine, round ${round} of ${ROUNDS}`);
    for (const trial of trials) {
      const [subject, workload, items, host, checkout] = trial;
      const task = [checkout, subject, workload, items];
      const result = host === "native" ? measureNative(...task) : await measureWasm(chromium, ...task);
      if (!(best.get(String(trial))?.seconds <= result.seconds)) best.set(String(trial), result);
    }
  }
  await chromium.close();
  return ([subject, workload], { items = MANY, host = "native", checkout = CURRENT } = {}) =>
    best.get(String([subject, workload, items, host, checkout]));
}

const TASKS = product(ALGORITHMS, WORKLOADS);
const result = await bestOf([
  ...product(ALGORITHMS, WORKLOADS, [MANY], ["native", "wasm"], CHECKOUTS),
  ...product(ALGORITHMS, WORKLOADS, [FEW], ["native"], [CURRENT]),
  ...product(Object.entries(RIVALS).flat(), ["middling"], [MANY], ["native"], [CURRENT]),
]);
for (const [task, host, checkout] of product(TASKS, ["native", "wasm"], CHECKOUTS)) {
  assert.equal(result(task, { host, checkout }).bins, result(task).bins, `${host} in ${checkout} packs ${task} differently`);
}

function printByWorkload(title, figure) {
  const cell = (...task) => ["native", "wasm"].map((host) => figure(result(task, { host }))).join("/");
  const rows = ALGORITHMS.map((algorithm) => [algorithm, ...WORKLOADS.map((workload) => cell(algorithm, workload))]);
  printTable(title, ["Algorithm", ...WORKLOADS], rows);
}

function ratioRow(name, ratios, targets, tasks = TASKS) {
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const worst = Math.max(...ratios);
  return [name, judged(mean, targets.mean), judged(worst, targets.worst), tasks[ratios.indexOf(worst)].join(", ")];
}

const timeRatios = (over, under) => TASKS.map((task) => result(task, over).seconds / result(task, under).seconds);
const againstBaseline = (host) =>
  ratioRow(`${host} to the baseline's`, timeRatios({ host }, { host, checkout: BASELINE }), { worst: 1.2 });
const againstRivals = Object.entries(RIVALS).map(
  ([ours, theirs]) => result([ours, "middling"]).seconds / result([theirs, "middling"]).seconds,
);

printByWorkload("Nanoseconds per item, native/wasm", ({ seconds }) => ((seconds / MANY) * 1e9).toFixed(0));
printTable(
  "Ratios of time per item",
  ["Ratio", "Geometric mean", "Worst", "Worst case"],
  [
    ratioRow("wasm to native", timeRatios({ host: "wasm" }, {}), { mean: 1.6 }),
    ratioRow("1,000,000 items to 100,000", timeRatios({}, { items: FEW }).map((ratio) => (ratio * FEW) / MANY), { worst: 1.5 }),
    ratioRow("native to seqpacker", againstRivals, {}, product(Object.keys(RIVALS), ["middling"])),
    ...["native", "wasm"].map(againstBaseline),
  ],
);
printByWorkload("Bytes per item, native/wasm", ({ bytes }) => (bytes === null ? "unknown" : judged(bytes / MANY, 200, 0)));
