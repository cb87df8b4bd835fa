// Takes each measurement in a fresh process or tab, so that none inherits warm memory.
import { execFileSync } from "node:child_process";

export function measureNative(checkout, ...task) {
  const command = `${checkout}/target/benchmark/build/release/examples/benchmark`;
  return JSON.parse(execFileSync(command, task.map(String), { encoding: "utf8" }));
}

/** Runs in the tab. Short runs come first, so that the optimising compiler has finished. */
async function prepare([algorithm, workload, items]) {
  const { default: init, Trial } = await import("/benchmark.js");
  const { memory } = await init();
  for (let run = 0; run < 3; run++) {
    const trial = new Trial(workload, 20_000);
    trial.pack(algorithm);
    trial.free();
    await new Promise((resolve) => setTimeout(resolve, 60));
  }
  const [trial, before] = [new Trial(workload, items), memory.buffer.byteLength];
  window.pack = () => ({ bins: trial.pack(algorithm), bytes: memory.buffer.byteLength - before });
}

export async function measureWasm(chromium, checkout, ...task) {
  // Any document of the module's origin will do.
  const { page, cpuSeconds } = await chromium.open(`${checkout}/target/benchmark`, "benchmark.js");
  await page.evaluate(prepare, task);
  const start = await cpuSeconds();
  const result = await page.evaluate(() => window.pack());
  const seconds = (await cpuSeconds()) - start;
  await page.close();
  return { ...result, seconds };
}
