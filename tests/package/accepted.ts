// The declarations accept what the formats accept. `tsc` checks this file, and nothing runs it.
import { decodeLink, encodeLink, optimum, parseItems, provenRatio, run, verify } from "harmonic-stretch";
import type { Scenario } from "harmonic-stretch";

const scenario: Scenario = { eta: 2, f: 2, title: null, events: [{ add: 0.4 }, { fail: 1 }] };
run(scenario);
run({ eta: 2, f: 2 });
run({
  version: null,
  eta: "3/2",
  f: 2,
  capacity: null,
  algorithm: null,
  classes: null,
  beyondF: null,
  events: null,
  title: null,
  caption: null,
  packing: null,
});
encodeLink({
  eta: 2,
  f: 1,
  events: [
    { add: 0.4, name: null, fail: null, recover: null },
    { add: null, name: null, fail: 1 },
    { fail: null, recover: 1 },
  ],
  packing: { items: [{}, { primary: null, standbys: null }, { standbys: [null] }], failed: [null] },
});
encodeLink({ eta: 2, f: 1, packing: {} });
verify({ eta: 2, f: 1, capacity: null, items: [{ size: 1 }, { size: 1, primary: null, standbys: [null] }] });
optimum({ eta: 2, f: 1, capacity: null, sizes: [0.4] });
provenRatio({ eta: 2, classes: null, f: null });
parseItems("0.4", { column: null, instance: null, capacity: null });

// What `decodeLink` returns always has a version and events, and no field that is null.
const decoded = decodeLink("items=0.4");
decoded satisfies { version: 1; events: unknown[]; title?: string; classes?: number };
decoded.events.map((event) => ("fail" in event ? event.fail + 1 : 0));
run(decoded);

// @ts-expect-error: eta is required.
run({ eta: null, f: 2 });
// @ts-expect-error: there is no version 2.
run({ version: 2, eta: 2, f: 2 });
// @ts-expect-error: an event has one action.
run({ eta: 2, f: 2, events: [{ add: 1, fail: 1 }] });
