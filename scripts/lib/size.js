// Measures the first load, gzipped. A browser test checks that these files are all that the page
// fetches.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

export const FIRST_LOAD = [
  "index.html",
  "boot.css",
  "boot.js",
  "icon.svg",
  "harmonic-stretch.js",
  "harmonic-stretch_bg.wasm",
];
/** The page is past this target, so it only warns. docs/performance.md gives the cause. */
export const TARGET = 700_000;
/** Further growth fails the tests. */
const LIMIT = 1_100_000;

/** @param {string} folder */
export function firstLoadBytes(folder) {
  const sizes = FIRST_LOAD.map((name) => gzipSync(readFileSync(`${folder}/${name}`), { level: 9 }).length);
  return sizes.reduce((sum, size) => sum + size);
}

if (process.argv[1]?.endsWith("size.js")) {
  const total = firstLoadBytes("dist");
  console.log(`First load, gzipped: ${(total / 1000).toFixed(1)} KB; the limit is ${LIMIT / 1000} KB`);
  if (total > TARGET) console.warn(`warning: that misses the target of ${TARGET / 1000} KB`);
  process.exitCode = total > LIMIT ? 1 : 0;
}
