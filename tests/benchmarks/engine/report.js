// Prints the engine's benchmarks as Markdown tables. A figure that misses its target is marked.

import assert from "node:assert";
import { bestOf } from "./measure.js";

const ALGORITHMS = ["harmonic-stretch", "harmonic-stretch-43", "stretch-fit", "mirror-first-fit"];
const WORKLOADS = ["uniform", "small", "tiny", "large", "failures"];
const [FEW, MANY] = [100_000, 1_000_000];
const RIVALS = [
  { ours: "harmonic-stretch", theirs: "seqpacker-harmonic", target: 1 },
  { ours: "stretch-fit", theirs: "seqpacker-first-fit", target: 4 },
];
const RIVAL_WORKLOADS = ["uniform", "middling"];

const product = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((next) => [...row, next])), [[]]);

const rivals = RIVALS.flatMap(({ ours, theirs }) => [ours, theirs]);
const result = await bestOf(Number(process.env.ROUNDS ?? 7), [
  ...product(["native"], rivals, RIVAL_WORKLOADS, [FEW, MANY]),
  ...product(["native"], ALGORITHMS, WORKLOADS, [FEW, MANY]),
  ...product(["node", "chromium"], ALGORITHMS, WORKLOADS, [MANY]),
]);
const perItem = (host, subject, workload, items) =>
  result(host, subject, workload, items).seconds / items;

function judged(figure, target, places = 2) {
  return figure.toFixed(places) + (figure > target ? " (missed)" : "");
}

function table(title, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}

function byWorkload(title, cell) {
  const row = (algorithm) => [algorithm, ...WORKLOADS.map((workload) => cell(algorithm, workload))];
  table(title, ["algorithm", ...WORKLOADS], ALGORITHMS.map(row));
}

table(
  "Native time, as a multiple of seqpacker's",
  ["algorithm", "against", "workload", "100,000 items", "1,000,000 items", "target"],
  product(RIVALS, RIVAL_WORKLOADS).map(([{ ours, theirs, target }, workload]) => {
    const ratio = (items) =>
      perItem("native", ours, workload, items) / perItem("native", theirs, workload, items);
    return [ours, theirs, workload, judged(ratio(FEW), target), judged(ratio(MANY), target), target];
  }),
);

byWorkload("Native time per item at 1,000,000 against 100,000 (target 1.5)", (...task) =>
  judged(perItem("native", ...task, MANY) / perItem("native", ...task, FEW), 1.5),
);

for (const host of ["chromium", "node"]) {
  byWorkload(`Time in wasm against native, in ${host} at 1,000,000 items (target 2)`, (...task) => {
    const [wasm, native] = [result(host, ...task, MANY), result("native", ...task, MANY)];
    assert.equal(wasm.bins, native.bins, `wasm and native pack ${task} differently`);
    return judged(wasm.seconds / native.seconds, 2);
  });
}

byWorkload("Resident bytes an item at 1,000,000: native / wasm (target 128)", (...task) =>
  ["native", "node"]
    .map((host) => result(host, ...task, MANY).bytes)
    .map((bytes) => (bytes === null ? "unknown" : judged(bytes / MANY, 128, 0)))
    .join(" / "),
);

byWorkload("Bytes an item of wasm's linear memory, with its untouched headroom", (...task) =>
  (result("node", ...task, MANY).reserved / MANY).toFixed(0),
);

byWorkload("Nanoseconds an item, native, at 1,000,000 items", (...task) =>
  (perItem("native", ...task, MANY) * 1e9).toFixed(0),
);
