// Makes the built module gzip better, without changing what it does.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { functionBodies, withFunctionNames } from "./wasm.js";

const [GLUE, WASM] = ["dist/harmonic-stretch.js", "dist/harmonic-stretch_bg.wasm"];

/** Functions are alike if they share runs of this many bytes. */
const RUN = 6;
/** A run that so many functions have says nothing about any of them. */
const COMMON = 300;
/** After this many bytes, gzip's matches have become dear, and a function's pull has faded. */
const REACH = 6_000;

/**
 * gzip looks back only 32 KB, so each function should follow those that are most like it.
 * @param {Buffer[]} bodies
 * @returns {number[]} each function's new place
 */
function placesByLikeness(bodies) {
  const runs = bodies.map((body) => {
    const starts = { length: Math.max(0, body.length - RUN + 1) };
    return new Set(Array.from(starts, (_, start) => body.readUIntLE(start, RUN)));
  });
  /** @type {Map<number, number[]>} */
  const holders = new Map();
  runs.forEach((own, index) => own.forEach((run) => holders.get(run)?.push(index) ?? holders.set(run, [index])));

  const [pull, left, places] = [bodies.map(() => 0), new Set(bodies.keys()), bodies.map(() => 0)];
  while (left.size > 0) {
    const next = [...left].reduce((best, index) => (pull[index] > pull[best] ? index : best));
    places[next] = bodies.length - left.size;
    left.delete(next);
    const fading = Math.exp(-bodies[next].length / REACH);
    left.forEach((index) => (pull[index] *= fading));
    for (const run of runs[next]) {
      const alike = holders.get(run) ?? [];
      if (alike.length < COMMON) alike.forEach((index) => (pull[index] += 1 / alike.length / (runs[index].size + 10)));
    }
  }
  return places;
}

function reorderFunctions() {
  const wasm = readFileSync(WASM);
  const names = placesByLikeness(functionBodies(wasm)).map((place) => `f${String(place).padStart(6, "0")}`);
  writeFileSync(WASM, withFunctionNames(wasm, names));
  const features = ["--enable-bulk-memory", "--enable-nontrapping-float-to-int"];
  execFileSync("wasm-opt", [WASM, "--output", WASM, "--reorder-functions-by-name", ...features]);
}

/** Each import's name ends in a random hash, in both files. A count of the same length is as unique. */
function countImports() {
  /** @type {Map<string, string>} */
  const counts = new Map();
  for (const file of [GLUE, WASM]) {
    const renamed = readFileSync(file, "latin1").replace(/(?<=__wbg_\w+_)[0-9a-f]{16}/g, (hash) => {
      if (!counts.has(hash)) counts.set(hash, String(counts.size).padStart(hash.length, "0"));
      return counts.get(hash) ?? hash;
    });
    writeFileSync(file, renamed, "latin1");
  }
}

/** The glue is generated, and its documentation is in the type declarations too. */
function trimGlue() {
  writeFileSync(GLUE, readFileSync(GLUE, "utf8").replace(/^ *\/\*\*[^]*?\*\/\n|^ +/gm, ""));
}

reorderFunctions();
countImports();
trimGlue();
