// Answering questions as a student does, in Practice, in a homework and in a SCORM package.
import { expect, playground } from "./fixtures.js";

export const KINDS = ["break", "pack", "promote", "classify", "place", "place-small", "weigh"];

export const question = (scope, number) => scope.getByRole("region", { name: `Question ${number}`, exact: true });

/** Reads the answer from a worked solution and its picture. */
export async function readSolution(scope) {
  const worked = await scope.locator(".worked").innerText();
  await expect(scope.locator("[data-bin]").first()).toBeAttached();
  const placements = worked.match(/^Item \d: a primary.*/gm)?.join();
  const picked = await scope.locator("[data-bin].picked").evaluateAll((all) => all.map((bin) => bin.dataset.bin));
  return {
    choice: worked.match(/its class is (\(.*\))/)?.[1] ?? (/goes into a super-replica/.test(worked) && "small"),
    number: worked.match(/Together they weigh ([\d/.]*\d)/)?.[1],
    bins: placements?.match(/(?<=B)\d/g) ?? picked,
  };
}

export async function answer(scope, { choice, number, bins = [] }) {
  const ui = playground(scope);
  if (choice) await ui.click(choice);
  if (number) await ui.field("Your answer").fill(number);
  for (const bin of bins) await ui.bin(bin).click();
}

/** The solutions of a student's homework, found by handing in nothing in another tab. */
export async function solutionsOf(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  await playground(page).click("Hand in");
  await expect(page.locator(".receipt")).toContainText("You scored 0 of");
  const solutions = [];
  for (const card of await page.locator(".question").all()) solutions.push(await readSolution(card));
  await page.close();
  return solutions;
}

/** Opens the lecturer's dialog, and sets these counts, by title, and no others. */
export async function setHomework(ui, counts, seed = 41) {
  await ui.click("Set or mark homework");
  await ui.field("Seed").waitFor();
  for (const field of await ui.dialog.locator(".counts input").all()) await field.fill("0");
  for (const [title, count] of Object.entries({ ...counts, Seed: seed })) await ui.field(title).fill(`${count}`);
}
