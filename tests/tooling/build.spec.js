// What the release build leaves in dist/.
import { readFileSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { expect, test } from "@playwright/test";

const contents = (name) => readFileSync(`dist/${name}`, "latin1");

test("the wasm names the source files of its panics", () => {
  const files = contents("harmonic-stretch_bg.wasm").match(/[\w./-]{1,200}\.rs/g).join("\n");
  expect(files).toContain("src/cluster/failover.rs");
  expect(files).toContain("cargo/registry/src/");
});

test("no module names a folder of the machine that built it", () => {
  for (const name of readdirSync("dist", { recursive: true }).filter((name) => /\.(wasm|js)$/.test(name))) {
    const found = [homedir(), process.cwd()].filter((folder) => contents(name).includes(`${folder}/`));
    expect(found, name).toEqual([]);
  }
});
