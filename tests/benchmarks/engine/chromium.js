// Times the wasm engine where the page runs it. Unlike Node 20, Chromium inlines wasm's calls.

import { createServer } from "node:http";
import { chromium } from "@playwright/test";
import { staticFiles } from "../../../scripts/lib/static.js";

/** Runs in the tab. Short runs come first, so that the optimising compiler has had its turn. */
async function timePacking([algorithm, workload, items]) {
  const { default: init, Trial } = await import("/benchmark.js");
  await init();
  for (let run = 0; run < 3; run++) {
    new Trial(workload, 20_000).pack(algorithm);
    await new Promise((resolve) => setTimeout(resolve, 60));
  }
  const [trial, start] = [new Trial(workload, items), performance.now()];
  const bins = trial.pack(algorithm);
  return { seconds: (performance.now() - start) / 1000, bins };
}

export async function startChromium() {
  const server = createServer(staticFiles("target/benchmark"));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  return {
    async measure(...task) {
      const page = await browser.newPage();
      // Any document of the module's origin will do.
      await page.goto(`http://127.0.0.1:${server.address().port}/benchmark.js`);
      return page.evaluate(timePacking, task).finally(() => page.close());
    },
    close: () => browser.close().then(() => server.close()),
  };
}
