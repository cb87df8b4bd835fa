// Lints the GitHub Actions workflow with actionlint, whose npm package has no command.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { createLinter } from "actionlint";

const PATH = ".github/workflows/pages.yml";
const workflow = readFileSync(PATH, "utf8");
const problems = async (text) => (await createLinter())(text, PATH).map((problem) => problem.message);

test("the workflow passes actionlint", async () => {
  expect(await problems(workflow)).toEqual([]);
});

test("actionlint finds a job that needs a missing one", async () => {
  expect(await problems(workflow.replace("needs: test", "needs: build"))).toEqual([expect.stringContaining('"build"')]);
});
