// Takes each measurement in a fresh process, so that none inherits warm memory.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const COMMANDS = {
  native: ["target/release/examples/benchmark"],
  // Without the baseline compiler, wasm runs from its first call as it would once warm.
  wasm: [process.execPath, "--no-liftoff", fileURLToPath(new URL("wasm.js", import.meta.url))],
};

function measure(host, ...task) {
  const [command, ...options] = COMMANDS[host];
  return JSON.parse(execFileSync(command, [...options, ...task.map(String)], { encoding: "utf8" }));
}

/**
 * Measures every [host, subject, workload, items] once a round, and keeps the quickest of each.
 * Returns a function that looks a result up by the same four.
 */
export function bestOf(rounds, trials) {
  const best = new Map();
  for (let round = 1; round <= rounds; round++) {
    console.error(`round ${round} of ${rounds}`);
    for (const trial of trials) {
      const result = measure(...trial);
      if (!(best.get(String(trial))?.seconds <= result.seconds)) best.set(String(trial), result);
    }
  }
  return (...trial) => best.get(String(trial));
}
