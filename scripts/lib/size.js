// Measures the first load, gzipped. A browser test checks that these files are all that the
// playground fetches.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

export const LIMIT = 700_000;

/**
 * The files that index.html needs to start. Its first script has a wasm file beside it.
 * @param {string} folder
 */
export function firstLoad(folder) {
  const page = readFileSync(`${folder}/index.html`, "utf8");
  const linked = [...page.matchAll(/(?:href|src)="([^"]+)"/g)].map(([, name]) => name);
  const module = linked.find((name) => name.endsWith(".js")) ?? "";
  return ["index.html", ...new Set(linked), module.replace(/\.js$/, "_bg.wasm")];
}

/** @param {string} path */
export const gzippedBytes = (path) => gzipSync(readFileSync(path), { level: 9 }).length;

/** @param {string} folder */
export function firstLoadBytes(folder) {
  return firstLoad(folder).reduce((sum, name) => sum + gzippedBytes(`${folder}/${name}`), 0);
}

if (process.argv[1]?.endsWith("size.js")) {
  const total = firstLoadBytes("dist");
  console.log(`First load, gzipped: ${(total / 1000).toFixed(1)} KB; the limit is ${LIMIT / 1000} KB`);
  process.exitCode = total > LIMIT ? 1 : 0;
}
