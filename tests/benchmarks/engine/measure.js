// Takes each measurement in a fresh process or wasm instance, so that none inherits warm memory.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const NATIVE = "target/release/examples/benchmark";
const WASM = "target/benchmark/benchmark";

const compiled = new WebAssembly.Module(readFileSync(`${WASM}_bg.wasm`));
let instances = 0;

const hosts = {
  native: (subject, workload, items) =>
    JSON.parse(execFileSync(NATIVE, [subject, workload, String(items)], { encoding: "utf8" })),

  async wasm(subject, workload, items) {
    // The glue holds one instance, so each measurement imports its own copy.
    const glue = await import(`${pathToFileURL(`${WASM}.js`)}?${instances++}`);
    const { memory } = glue.initSync({ module: compiled });
    const trial = new glue.Trial(workload, items);
    const [before, clock] = [memory.buffer.byteLength, process.cpuUsage()];
    const bins = trial.pack(subject);
    const { user, system } = process.cpuUsage(clock);
    return { seconds: (user + system) / 1e6, bytes: memory.buffer.byteLength - before, bins };
  },
};

/**
 * Measures every [host, subject, workload, items] once a round, and keeps the quickest of each.
 * Returns a function that looks a result up by the same four.
 */
export async function bestOf(rounds, trials) {
  const best = new Map();
  for (let round = 1; round <= rounds; round++) {
    console.error(`round ${round} of ${rounds}`);
    for (const trial of trials) {
      const [host, ...task] = trial;
      const result = await hosts[host](...task);
      if (!(best.get(String(trial))?.seconds <= result.seconds)) best.set(String(trial), result);
    }
  }
  return (...trial) => best.get(String(trial));
}
