import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { startHost } from "./host.js";

export { expect };

/** The labels of the two main fields. */
export const [F, ETA] = ["Failures to survive f", "Standbys are smaller by η"];

/** The playground in a page or a frame, as a user sees it. */
export function playground(scope) {
  const button = (name) => scope.getByRole("button", { name, exact: typeof name === "string" });
  const field = (name) => scope.getByRole("textbox", { name, exact: true });
  const enter = async (name, text) => {
    await field(name).fill(text);
    await field(name).press("Enter");
  };
  return {
    button,
    field,
    enter,
    click: (name) => button(name).first().click(),
    /** Shows the controls that are under More. */
    async more() {
      if ((await button("More").getAttribute("aria-expanded")) === "false") await button("More").click();
    },
    choose: (name, label) => scope.getByRole("combobox", { name, exact: true }).selectOption({ label }),
    bin: (number) => scope.locator(`[data-bin="${number}"]`),
    status: scope.locator(".status-line"),
    headline: scope.locator(".headline"),
    notice: scope.locator(".messages .notice"),
    progress: scope.locator(".progress"),
    fetching: scope.locator(".fetching"),
    panel: scope.locator(".panel"),
    dialog: scope.getByRole("dialog"),
  };
}

export const test = base.extend({
  host: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use) => {
      const host = await startHost();
      await use(host);
      host.close();
    },
    { scope: "worker" },
  ],

  /** Uncaught errors, a panic among them, fail any test that does not take them. */
  errors: [
    async ({ page }, use) => {
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],

  ui: async ({ page, host }, use) => {
    await use({
      ...playground(page),
      async open(fragment = "") {
        await page.goto(`${host.url()}${fragment && "#"}${fragment}`);
        await page.locator(".hs").waitFor();
        await expect(page.locator("p.fetching")).toHaveCount(0);
      },
      async download(name) {
        const [file] = await Promise.all([page.waitForEvent("download"), this.click(name)]);
        return readFile(await file.path());
      },
      async pick(name, content) {
        if (!(await this.dialog.isVisible())) {
          await this.more();
          await this.click("Import");
        }
        const file = { name, mimeType: "text/plain", buffer: Buffer.from(content) };
        await page.getByLabel("Choose a file").setInputFiles(file);
      },
    });
  },
});

/** Seeded whole numbers from `low` to `high`. */
export function sizes(count, low, high, seed = 1) {
  return Array.from({ length: count }, () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return low + (seed % (high - low + 1));
  });
}
