/** A decimal or a fraction in a string, or a number, which is read as its shortest decimal. */
export type Exact = string | number;

/** Bins are numbered from 1, in the order in which they open. */
export type Bin = number;

export type ScenarioEvent = { add: Exact; name?: string | null } | { fail: Bin } | { recover: Bin };

export interface Scenario {
  version: 1;
  /** From 1 to 100: a standby is this many times smaller than its primary. */
  eta: Exact;
  /** From 1 to 16: the standbys of an item, and the failures to survive. */
  f: number;
  /** What a bin holds, in the units of the sizes. The default is 1. */
  capacity?: Exact | null;
  algorithm?: "harmonic-stretch" | "stretch-fit" | "mirror-first-fit";
  /** For "harmonic-stretch": from 7, the default, to 43. */
  classes?: number;
  /** Permits more than f failed bins; items may then lose service. */
  beyondF?: boolean;
  events: ScenarioEvent[];
  title?: string;
  caption?: string;
  /** A packing of the same items that was made by hand. */
  packing?: { items: { primary: Bin | null; standbys: (Bin | null)[] }[]; failed?: Bin[] };
}

export interface RunResult {
  binsOpened: number;
  binsUsed: number;
  failed: Bin[];
  /** The items' total weight as the paper defines it, with 7 classes, whatever the algorithm. */
  weight: number;
  /** No valid packing of these items has fewer bins. */
  lowerBound: number;
  items: { size: string; name: string | null; primary: Bin; standbys: Bin[]; serving: Bin | null }[];
}

export interface ItemOptions {
  /** The header of the column that holds the sizes. */
  column?: string;
  /** Counts from 1. */
  instance?: number;
  /** Used where the input gives none. */
  capacity?: Exact;
}

export interface ItemList {
  capacity: string | null;
  items: { size: string; name: string | null }[];
  /** How the input was read. */
  notes: string[];
}

export interface Packing {
  eta: Exact;
  f: number;
  capacity?: Exact | null;
  items: { size: Exact; primary: Bin; standbys: Bin[] }[];
}

export interface Verification {
  verdict: "valid" | "invalid" | "unknown";
  /** A smallest set of failures that cannot be survived; empty if the packing is wrong with none. */
  fatal: Bin[] | null;
  reason: string;
}

export interface Instance {
  eta: Exact;
  f: number;
  capacity?: Exact | null;
  sizes: Exact[];
}

export interface Optimum {
  lower: number;
  upper: number;
  /** A valid packing with `upper` bins. */
  items: { size: string; primary: Bin; standbys: Bin[] }[];
}

export interface ProvenRatio {
  /** A fraction, such as "47/27". */
  ratio: string;
  /** Each regular replica is just above its `size`; the "small" entry fills the rest of the bin. */
  heaviestBin: { role: "primary" | "standby"; class: string; size: string; weight: string }[];
}
