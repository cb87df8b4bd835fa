// Chromium and a local server, for the engine's benchmark and the page's.
import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "@playwright/test";
import { staticFiles } from "../../scripts/lib/static.js";

export async function startChromium() {
  // Otherwise every time would be rounded up to the next frame.
  const args = ["--disable-frame-rate-limit", "--disable-gpu-vsync"];
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args });
  return {
    /** Opens a file of `folder` in a new tab. */
    async open(folder, file) {
      const server = createServer(staticFiles(folder));
      await once(server.listen(0, "127.0.0.1"), "listening");
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
      page.on("close", () => server.close().closeAllConnections());
      page.setDefaultTimeout(300_000);
      await page.goto(`http://127.0.0.1:${server.address().port}/${file}`);

      const session = await page.context().newCDPSession(page);
      await session.send("Performance.enable");
      /** The CPU time of the tab's main thread, which other load on the machine barely changes. */
      const cpuSeconds = async () => {
        const { metrics } = await session.send("Performance.getMetrics");
        return metrics.find(({ name }) => name === "ThreadTime").value;
      };
      return { page, cpuSeconds };
    },
    close: () => browser.close(),
  };
}
