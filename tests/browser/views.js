// Every state of the page that the checks on layout, access and translation visit.
import { expect } from "./fixtures.js";

const ITEMS = "items=0.4,0.6,0.3,0.1,0.15,0.12";

/** Each has a link, and then buttons to press or [menu, choice] pairs. */
export const VIEWS = {
  "the opening page": [""],
  "failures and a notice": [`${ITEMS}&fail=1,5`, /^B7,/],
  "the table": [`${ITEMS}&fail=1`, "More", ["Show as", "Table"]],
  "the overview": [`${ITEMS}&fail=1`, "More", ["Show as", "Overview"]],
  Explain: [`view=explain&${ITEMS}&fail=1`],
  Classes: [`view=classes&${ITEMS}`],
  Proof: [`view=proof&${ITEMS}`],
  "Items and the inspector": [`view=items&${ITEMS}`, "Item 2"],
  "Pack it yourself": [`view=pack&${ITEMS}`, /^B1,/],
  Compare: [`view=compare&${ITEMS}`],
  "an exercise with choices": ["exercise=classify", "Show the answer"],
  "an exercise with bins": ["exercise=place", /^B1,/, "Check"],
  Learn: ["view=learn"],
  "a slide": ["view=learn&chapter=5&present=1"],
  "a homework": ["view=homework&questions=classify:1,pack:1&seed=41&student=ada"],
  "the dialog that sets homework": ["view=exercises", "Set or mark homework"],
  "an embed": [`embed=1&controls=parameters,sizes,timeline,panel&lock=eta&${ITEMS}`],
};
for (const buttons of [
  ["Examples"],
  ["Help"],
  ["Share"],
  ["Share", "Embed"],
  ["Share", "Export"],
  ["More", "Random items"],
  ["More", "Random failures"],
  ["More", "Import"],
]) {
  VIEWS[`the ${buttons.at(-1)} dialog`] = [ITEMS, ...buttons];
}

/** Calls `beforeAction` before each button or menu is used. */
export async function show(ui, name, beforeAction = async () => {}) {
  const [link, ...actions] = VIEWS[name];
  await ui.open(link);
  for (const action of actions) {
    await beforeAction();
    await (Array.isArray(action) ? ui.choose(...action) : ui.click(action));
  }
  await expect(ui.fetching).toHaveCount(0);
  await expect(ui.progress).toHaveCount(0, { timeout: 60_000 });
}
