// `node node.js ALGORITHM WORKLOAD ITEMS` prints what the native benchmark does, for wasm.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const BUILT = "target/benchmark/benchmark";
const [algorithm, workload, items] = process.argv.slice(2);

const { initSync, Trial } = await import(pathToFileURL(`${BUILT}.js`).href);
const { memory } = initSync({ module: readFileSync(`${BUILT}_bg.wasm`) });

// Functions are compiled at their first call, which a short run gets out of the way.
new Trial(workload, 2000).pack(algorithm);

const trial = new Trial(workload, Number(items));
const before = { clock: process.cpuUsage(), rss: process.memoryUsage.rss() };
const reservedBefore = memory.buffer.byteLength;
const bins = trial.pack(algorithm);
const { user, system } = process.cpuUsage(before.clock);
const bytes = process.memoryUsage.rss() - before.rss;
const reserved = memory.buffer.byteLength - reservedBefore;
console.log(JSON.stringify({ seconds: (user + system) / 1e6, bytes, reserved, bins }));
