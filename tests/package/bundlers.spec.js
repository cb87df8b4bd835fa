// The packed npm package in a site that a bundler builds, with the bundler's default settings.
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import * as vite from "vite";
import webpack from "webpack";
import { staticFiles } from "../../scripts/lib/static.js";
import { test } from "./project.js";

const html = (script) => `<!doctype html><meta charset="utf-8"><div id="playground"></div>
<script type="module" src="${script}"></script>`;
const MAIN = `import init, { mount } from "harmonic-stretch";
await init();
mount(document.querySelector("#playground"), { eta: 2, f: 2, events: [{ add: "0.4" }] });`;

async function serveBuild(folder) {
  const server = createServer(staticFiles(join(folder, "dist")));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: server.address().port, close: () => server.close().closeAllConnections() };
}

const BUNDLERS = {
  async "Vite's development server"({ folder }) {
    const server = await vite.createServer({ root: folder, logLevel: "warn", server: { host: "127.0.0.1", port: 0 } });
    await server.listen();
    return { port: server.httpServer.address().port, close: () => server.close() };
  },
  async "a Vite build"({ folder }) {
    await vite.build({ root: folder, logLevel: "warn" });
    return serveBuild(folder);
  },
  async "a webpack build"({ folder, write }) {
    const output = { path: join(folder, "dist") };
    const stats = await promisify(webpack)({ context: folder, mode: "production", entry: "./main.js", output });
    expect(stats.toJson().errors).toEqual([]);
    write("dist/index.html", html("main.js"));
    return serveBuild(folder);
  },
};

for (const [name, start] of Object.entries(BUNDLERS)) {
  test(`the package works in ${name}, and shares no dead link`, async ({ page, project }) => {
    project.installPackage();
    project.write("index.html", html("/main.js"));
    project.write("main.js", MAIN);
    const server = await start(project);
    try {
      await page.goto(`http://127.0.0.1:${server.port}/`);
      await page.locator("[data-bin='1']").click();
      await expect(page.locator(".headline")).toHaveText("B1 failed. Item 1 now runs in B5.");

      // The bundler has not copied the playground's own page, so there is only a fragment to share.
      await page.getByRole("button", { name: "Share" }).click();
      await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/^#./);
      await page.keyboard.press("Escape");

      // It has copied the reader of workbooks.
      await page.getByRole("button", { name: "More" }).click();
      await page.getByRole("button", { name: "Import" }).click();
      await page.getByLabel("Choose a file").setInputFiles("tests/fixtures/workbooks/parts.xlsx");
      await expect(page.getByLabel("Sheet").locator("option")).toHaveText(["Cuts", "Servers"]);
    } finally {
      await server.close();
    }
  });
}
