// The conditions that hosts impose.
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, playground, test } from "./fixtures.js";

async function opensTheLesson(ui, page) {
  await ui.click("Learn");
  await expect(page.locator("figure svg").first()).toBeVisible();
}

async function failsABin(ui) {
  await ui.bin(1).click();
  await expect(ui.headline).toHaveText("B1 failed. Item 1 now runs in B4. Item 4 now runs in B5.");
  await expect(ui.bin(1).locator(".cross")).toHaveCSS("stroke-width", "2.5px");
}

test("under a sub-path it fetches its own files, and nothing else", async ({ ui, page, host }) => {
  const responses = [];
  page.on("response", (response) => responses.push(response));
  page.on("requestfailed", (request) => responses.push({ url: () => request.url(), ok: () => false }));
  await page.goto(`${host.url()}index.html`);
  await failsABin(ui);
  for (const view of ["Why?", "Proof", "Compare", "Learn", "Practice", "Examples", "Close", "Set or mark homework"]) {
    await ui.click(view);
    await expect(ui.fetching, view).toHaveCount(0);
  }
  expect(responses.filter((response) => response.url().includes("/split_"))).toHaveLength(4);
  const strays = responses.filter((response) => !response.ok() || !response.url().startsWith(host.url()));
  expect(strays.map((response) => response.url())).toEqual([]);
});

test("with the wrong MIME type for wasm", async ({ ui, page, host }) => {
  await page.goto(host.url("wrong-mime"));
  await failsABin(ui);
  await opensTheLesson(ui, page);
});

test("under the documented content security policy", async ({ ui, page, host }) => {
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  await page.goto(host.url("csp"));
  await opensTheLesson(ui, page);
  await ui.click("Playground");
  await failsABin(ui);
  await ui.click("Share");
  await ui.click("Export");
  expect((await ui.download(/PNG/)).length).toBeGreaterThan(10_000);
  expect(complaints).toEqual([]);
});

test("with storage, the clipboard and the history blocked", async ({ ui, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, { get: refuse });
    }
    Object.defineProperty(navigator, "clipboard", { get: refuse });
    history.pushState = history.replaceState = refuse;
  });
  await ui.open();
  await failsABin(ui);
  await ui.click("Share");
  await ui.click("Copy link");
  await expect(ui.dialog).toContainText("The text is selected");
  await page.goto(await ui.field("Link").inputValue());
  await page.reload();
  await expect(ui.status).toContainText("1 down");
});

for (const [manner, cause] of [["no-wasm", "HTTP 404"], ["csp-no-wasm", "WebAssembly"]]) {
  test(`a load that fails (${manner}) says so`, async ({ page, host }) => {
    await page.goto(host.url(manner));
    await expect(page.getByRole("alert")).toContainText("The playground could not start");
    await expect(page.getByRole("alert")).toContainText(cause);
  });
}

test("index.html from a disk points to standalone.html", async ({ page }) => {
  await page.goto(pathToFileURL(resolve("dist/index.html")).href);
  await expect(page.getByRole("alert")).toContainText(/could not start.*open standalone.html/);
});

test("standalone.html works from a disk, offline", async ({ ui, page, context }) => {
  await context.setOffline(true);
  await page.goto(pathToFileURL(resolve("dist/standalone.html")).href);
  await failsABin(ui);
  await page.reload();
  await expect(ui.status).toContainText("1 down");
  await ui.click("Share");
  await expect(ui.dialog).toContainText("no web address");
  await expect(ui.field("Link")).toHaveValue(/^#v1=/);
  await expect(ui.button("Save the file")).toBeVisible();
});

test("standalone.html has every view, offline", async ({ ui, page, context }) => {
  await context.setOffline(true);
  for (const [link, content] of [
    ["view=learn", "figure svg"],
    ["view=proof", ".panel .figure"],
    ["view=pack", ".tray"],
    ["view=compare", ".conclusion"],
    ["exercise=place", "[data-bin]"],
    ["view=homework&questions=place:1&student=ada", "[data-bin]"],
  ]) {
    await page.goto("about:blank");
    await page.goto(`${pathToFileURL(resolve("dist/standalone.html")).href}#${link}`);
    await expect(page.locator(content).first(), link).toBeVisible();
  }
  await ui.click("Playground");
  await ui.pick("sizes.csv", "size\n0.4\n0.5");
  await ui.click("Replace the items");
  await expect(ui.status).toContainText("all 2 items");
});

test("standalone.html works in a sandbox that allows only scripts", async ({ page, host }) => {
  const frame = `<iframe sandbox="allow-scripts" width=1200 height=680 src="${host.url()}standalone.html"></iframe>`;
  await page.goto(host.page(frame));
  const ui = playground(page.frameLocator("iframe"));
  await failsABin(ui);
  await ui.enter("Sizes", "0.3");
  await expect(ui.status).toContainText("all 7 items running");
  await ui.click("Share");
  await expect(ui.field("Link")).toHaveValue(/standalone.html#v1=/);
});

test("in a srcdoc frame, Share offers the bare fragment", async ({ page, host }) => {
  await page.goto(host.page("<iframe width=1200 height=680></iframe>"));
  const source = await readFile("dist/standalone.html", "utf8");
  await page.locator("iframe").evaluate((frame, source) => (frame.srcdoc = source), source);
  const ui = playground(page.frameLocator("iframe"));
  await ui.click("Share");
  await expect(ui.dialog).toContainText("no web address");
  await expect(ui.field("Link")).toHaveValue(/^#v1=/);
});

for (const file of ["index.html", "standalone.html"]) {
  test(`where scripts are blocked, ${file} says what to do`, async ({ page, host }) => {
    await page.goto(host.page(`<iframe sandbox width=800 height=400 src="${host.url()}${file}"></iframe>`));
    const frame = page.frameLocator("iframe");
    await expect(frame.locator("noscript p")).toBeVisible();
    await expect(frame.locator("noscript p")).toHaveText(/scripts are blocked.*Allow JavaScript/s);
    await expect(frame.getByText("Loading")).toBeHidden();
  });
}
