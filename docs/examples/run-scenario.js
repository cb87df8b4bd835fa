// Runs a scenario in Node and prints where each item is. Install the package first: see ../api.md.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { encodeLink, initSync, run } from "harmonic-stretch";

const wasm = createRequire(import.meta.url).resolve("harmonic-stretch/harmonic-stretch_bg.wasm");
initSync({ module: readFileSync(wasm) });

/** @type {import("harmonic-stretch").Scenario} */
const scenario = {
  version: 1,
  eta: "2",
  f: 2,
  events: [{ add: "0.4" }, { add: "1/3", name: "db" }, { fail: 1 }],
};

const { binsOpened, binsUsed, items } = run(scenario);
console.log(`${binsOpened} bins opened, ${binsUsed} used`);
for (const { size, primary, standbys, serving } of items) {
  console.log(`${size}: primary in ${primary}, standbys in ${standbys}, served by ${serving}`);
}
console.log(`index.html#${encodeLink(scenario)}`);
