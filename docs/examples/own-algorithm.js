// An online algorithm of your own, judged by the library. It prints a CSV that the page imports:
// `node own-algorithm.js > placement.csv`, with 100 for what a bin holds. Install the package
// first: see ../api.md.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initSync, optimum, verify } from "harmonic-stretch";

const wasm = createRequire(import.meta.url).resolve("harmonic-stretch/harmonic-stretch_bg.wasm");
initSync({ module: readFileSync(wasm) });

const [eta, f, capacity] = [2, 2, 100];

/** @type {{ load: number, reserve: number, neighbours: Set<number> }[]} */
const bins = [];

/**
 * First-Fit that keeps each bin's reserve, and lets no two bins share a second item.
 * @param {number} size
 */
function place(size) {
  /** @type {number[]} */
  const chosen = [];
  for (const load of [size, ...Array(f).fill(size / eta)]) {
    const growth = size - load;
    let index = bins.findIndex(
      (bin, index) =>
        bin.load + load + Math.max(bin.reserve, growth) <= capacity &&
        chosen.every((other) => other !== index && !bin.neighbours.has(other)),
    );
    if (index < 0) index = bins.push({ load: 0, reserve: 0, neighbours: new Set() }) - 1;
    bins[index].load += load;
    bins[index].reserve = Math.max(bins[index].reserve, growth);
    chosen.push(index);
  }
  for (const index of chosen) chosen.forEach((other) => bins[index].neighbours.add(other));
  const [primary, ...standbys] = chosen.map((index) => index + 1);
  return { size, primary, standbys };
}

const sizes = Array.from({ length: 120 }, (_, item) => 10 + ((item * 37) % 51));
const items = sizes.map(place);

const { verdict } = verify({ eta, f, capacity, items });
const { lower, upper } = optimum({ eta, f, capacity, sizes });
console.error(`${bins.length} bins, ${verdict}; the optimum is ${lower} to ${upper}`);

console.log("size,primary,standby 1,standby 2");
for (const { size, primary, standbys } of items) console.log([size, primary, ...standbys].join());
