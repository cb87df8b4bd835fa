// The built module, started as Node users start it.
import { readFileSync } from "node:fs";
import * as api from "../../dist/harmonic-stretch.js";

api.initSync({ module: readFileSync("dist/harmonic-stretch_bg.wasm") });

export { api };

export const scenario = (sizes, rest = {}) => ({
  version: 1,
  eta: 2,
  f: 2,
  ...rest,
  events: [...sizes.map((add) => ({ add })), ...(rest.events ?? [])],
});
