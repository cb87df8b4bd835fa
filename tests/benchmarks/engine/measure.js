// Takes each measurement in a fresh process, so that none inherits warm memory.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { startChromium } from "./chromium.js";

const COMMANDS = {
  native: ["target/release/examples/benchmark"],
  // Without the baseline compiler, wasm runs from its first call as it would once warm.
  node: [process.execPath, "--no-liftoff", fileURLToPath(new URL("node.js", import.meta.url))],
};

function runCommand(host, ...task) {
  const [command, ...options] = COMMANDS[host];
  return JSON.parse(execFileSync(command, [...options, ...task.map(String)], { encoding: "utf8" }));
}

/**
 * Measures every [host, subject, workload, items] once a round, and keeps the quickest of each.
 * Returns a function that looks a result up by the same four.
 */
export async function bestOf(rounds, trials) {
  const [best, chromium] = [new Map(), await startChromium()];
  for (let round = 1; round <= rounds; round++) {
    console.error(`round ${round} of ${rounds}`);
    for (const trial of trials) {
      const [host, ...task] = trial;
      const result = host === "chromium" ? await chromium.measure(...task) : runCommand(host, ...task);
      if (!(best.get(String(trial))?.seconds <= result.seconds)) best.set(String(trial), result);
    }
  }
  await chromium.close();
  return (...trial) => best.get(String(trial));
}
