// Somebody else's project, in a temporary folder outside the checkout.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test as base } from "@playwright/test";

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  project: async ({}, use) => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), "harmonic-stretch-")));
    const run = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
    const write = (name, text) => {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    };
    const installPackage = () => {
      write("package.json", '{"type": "module"}');
      run("npm", "install", "--offline", "--no-audit", run("npm", "pack", "--silent", resolve("dist")).trim());
    };
    await use({ folder, run, write, installPackage });
    rmSync(folder, { recursive: true });
  },
});
