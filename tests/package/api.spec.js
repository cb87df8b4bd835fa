// The JavaScript API, in Node.
import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { api, scenario } from "../browser/module.js";

const FOUR = [0.4, 0.6, 0.3, 0.2];

test("run gives the paper's four items as plain data", () => {
  const result = api.run(scenario(FOUR, { events: [{ fail: 1 }] }));
  expect(result).toMatchObject({ binsOpened: 42, binsUsed: 12, failed: [1], lowerBound: 4 });
  expect(result.weight).toBeCloseTo(1 + 2 + (1 / 3 + 2 / 5) + (1 / 5 + 2 / 9));
  expect(result.items.map((item) => item.primary)).toEqual([1, 9, 13, 24]);
  expect(result.items[0]).toEqual({ size: "0.4", name: null, primary: 1, standbys: [5, 7], serving: 5 });
});

test("beyond f an item may have no bin to serve it", () => {
  const events = [1, 5, 7].map((fail) => ({ fail }));
  expect(() => api.run(scenario([0.4], { events }))).toThrow(/event 4: .*failure number 3/);
  expect(api.run(scenario([0.4], { events, beyondF: true })).items[0].serving).toBeNull();
});

test("parseItems takes text and bytes", () => {
  const items = [{ size: "40", name: "web" }];
  const csv = "name,cpu,ram\nweb,10,40\n";
  for (const input of [csv, Buffer.from(csv), new TextEncoder().encode(csv).buffer]) {
    expect(api.parseItems(input, { column: "ram", capacity: 100 })).toMatchObject({ items });
  }
  expect(api.parseItems("0.4 1/3").capacity).toBeNull();
});

test("parseItems names an ambiguity, and takes the option that settles it", () => {
  const sizes = (text, options) => api.parseItems(text, options).items.map((item) => item.size);
  for (const [text, option, value, expected] of [
    ["a;1.300\nb;650", "decimal", ",", ["1300", "650"]],
    ["1 300\n650", "split", false, ["1300", "650"]],
    ["900x2", "countFirst", false, ["900", "900"]],
  ]) {
    expect(() => sizes(text)).toThrow(`with the option ${option}: ${JSON.stringify(value)}`);
    expect(sizes(text, { [option]: value })).toEqual(expected);
  }
  expect(sizes("size,qty\n900,2", { quantities: false })).toEqual(["900"]);
  expect(() => sizes("1", { decimal: ".," })).toThrow('decimal must be "." or ","');
  expect(() => sizes(readFileSync("tests/fixtures/workbooks/parts.xlsx"))).toThrow(/workbook.*Import.*CSV/);
});

test("every saved link decodes to its saved file", () => {
  const names = readdirSync("tests/fixtures/v1").filter((name) => name.endsWith(".json"));
  expect(names.length).toBeGreaterThan(2);
  for (const name of names) {
    const read = (ending) => readFileSync(`tests/fixtures/v1/${name.replace(".json", ending)}`, "utf8");
    const saved = JSON.parse(read(".json"));
    expect(api.run(api.decodeLink(read(".link"))), name).toEqual(api.run(saved));
    expect(api.decodeLink(api.encodeLink(saved))).toEqual(api.decodeLink(read(".link")));
  }
});

test("the optimum's packing verifies, and one with no reserve does not", () => {
  const { lower, upper, items } = api.optimum({ eta: 2, f: 2, sizes: FOUR });
  expect([lower, upper]).toEqual([4, 4]);
  expect(api.verify({ eta: 2, f: 2, items })).toMatchObject({ verdict: "valid", fatal: null });
  const tight = [1, 2].map((primary) => ({ size: 0.6, primary, standbys: [3 - primary] }));
  expect(api.verify({ eta: 2, f: 1, items: tight })).toMatchObject({ verdict: "invalid", fatal: [1] });
});

test("provenRatio is exact", () => {
  const ratios = [7, 13, 43].map((classes) => api.provenRatio({ eta: 2, classes }).ratio);
  expect(ratios).toEqual(["47/27", "107/63", "5755/3402"]);
  expect(api.provenRatio({ eta: 1, classes: 7 }).heaviestBin[0]).toMatchObject({ size: "0.5", weight: "1" });
});

test("provenRatio with f is smaller, or says that it fell back on the formula", () => {
  const { ratio, fallback } = api.provenRatio({ eta: 2, classes: 13, f: 2 });
  const [numerator, denominator] = ratio.split("/");
  expect(numerator / denominator).toBeCloseTo(1.5477, 3);
  expect(fallback).toBe(false);

  const formula = api.provenRatio({ eta: 100 });
  expect(Object.keys(formula)).toEqual(["ratio", "heaviestBin"]);
  expect(api.provenRatio({ eta: 100, f: 2 })).toEqual({ ...formula, fallback: true });
  expect(() => api.provenRatio({ eta: 2, f: 17 })).toThrow(/16/);
});

test("bad input throws an Error, and the module goes on", () => {
  const cycle = {};
  cycle.self = cycle;
  const deep = `${"[".repeat(100_000)}`;
  const names = ["run", "parseItems", "encodeLink", "decodeLink", "verify", "optimum", "provenRatio", "mount"];
  for (const name of names) {
    for (const input of [undefined, null, NaN, 5n, cycle, [], {}, deep, () => {}, Symbol()]) {
      expect(() => api[name](input), name).toThrow(expect.objectContaining({ name: "Error" }));
    }
  }
  expect(() => api.run(scenario([0.4, "x"]))).toThrow(/event 2: .*"x" is not a number/);
  expect(api.run(scenario(FOUR)).binsOpened).toBe(42);
});
