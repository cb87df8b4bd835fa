/** A decimal or a fraction in a string, or a number, which is read as its shortest decimal. */
export type Exact = string | number;

/** Bins are numbered from 1, in the order in which they open. */
export type Bin = number;

export type ScenarioEvent = { add: Exact; name?: string | null } | { fail: Bin } | { recover: Bin };

export type Algorithm = "harmonic-stretch" | "stretch-fit" | "mirror-first-fit";

/** A field that is null counts as absent. */
export interface Scenario {
  version?: 1 | null;
  /** From 1 to 100: a standby is this many times smaller than its primary. */
  eta: Exact;
  /** From 1 to 16: the standbys of an item, and the failures to survive. */
  f: number;
  /** What a bin holds, in the units of the sizes. The default is 1. */
  capacity?: Exact | null;
  algorithm?: Algorithm | null;
  /** For "harmonic-stretch": from 7, the default, to 43. */
  classes?: number | null;
  /** Permits more than f failed bins; items may then lose service. */
  beyondF?: boolean | null;
  events: ScenarioEvent[];
  title?: string | null;
  caption?: string | null;
  /** Your own packing of the same items. */
  packing?: { items: { primary: Bin | null; standbys: (Bin | null)[] }[]; failed?: Bin[] } | null;
}

/** What functions accept: a `Scenario` whose lists, and their fields, may also be absent or null. */
export interface ScenarioInput extends Omit<Scenario, "events" | "packing"> {
  events?:
    | (
        | { add: Exact; name?: string | null; fail?: null; recover?: null }
        | { add?: null; name?: null; fail: Bin; recover?: null }
        | { add?: null; name?: null; fail?: null; recover: Bin }
      )[]
    | null;
  packing?: { items?: Replicas[] | null; failed?: (Bin | null)[] | null } | null;
}

/** What `decodeLink` returns: a `Scenario` with a version, and with no null field. */
export type DecodedScenario = { version: 1 } & { [Field in keyof Scenario]: Exclude<Scenario[Field], null> };

/** A replica that is absent or null is not placed. */
export interface Replicas {
  primary?: Bin | null;
  standbys?: (Bin | null)[] | null;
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
  column?: string | null;
  /** Counts from 1. */
  instance?: number | null;
  /** Used where the input gives none. */
  capacity?: Exact | null;
  /** The decimal mark, which settles `1.200` and `1,200`. */
  decimal?: "." | "," | null;
  /** Whether `1 200`, `23 1/2` or `10,20` in a list is two sizes. */
  split?: boolean | null;
  /** Whether `3x12` is three items of size 12, or twelve of size 3. */
  countFirst?: boolean | null;
  /** `false` reads each row once, whatever its quantity. */
  quantities?: boolean | null;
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

/** What `verify` accepts: a `Packing` that may be incomplete. */
export interface PackingInput extends Omit<Packing, "items"> {
  items: ({ size: Exact } & Replicas)[];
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
  /** Only with `f`: whether there were too many classes to solve, so that `ratio` is the bound for every f. */
  fallback?: boolean;
}
