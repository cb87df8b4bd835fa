// The conditions that hosts impose.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { FIRST_LOAD } from "../../scripts/lib/size.js";
import { expect, playground, test } from "./fixtures.js";

async function failsABin(ui) {
  await ui.bin(1).click();
  await expect(ui.headline).toHaveText("B1 failed. Item 1 now runs in B3.");
  await expect(ui.bin(1).locator(".cross")).toHaveCSS("stroke-width", "2.5px");
}

test("under a sub-path it fetches its own files, and nothing else", async ({ ui, page, host }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(`${host.url()}index.html`);
  await failsABin(ui);
  for (const view of ["Proof", "Compare", "Exercises", "Examples"]) await ui.click(view);
  expect(requests.length).toBeGreaterThan(3);
  expect(FIRST_LOAD.map((name) => host.url() + name)).toEqual(expect.arrayContaining(requests));
});

test("with the wrong MIME type for wasm", async ({ ui, page, host }) => {
  await page.goto(host.url("wrong-mime"));
  await failsABin(ui);
});

test("under the documented content security policy", async ({ ui, page, host }) => {
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  await page.goto(host.url("csp"));
  await failsABin(ui);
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
  await expect(ui.notice).toContainText("The text is selected");
  await page.goto(await ui.field("Link").inputValue());
  await page.reload();
  await expect(ui.status).toContainText("1 of 2 failed");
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
  await expect(ui.status).toContainText("1 of 2 failed");
  await ui.click("Share");
  await expect(ui.dialog).toContainText("on your disk");
});

test("standalone.html works in a sandbox that allows only scripts", async ({ page, host }) => {
  const frame = `<iframe sandbox="allow-scripts" width=1200 height=680 src="${host.url()}standalone.html"></iframe>`;
  await page.goto(host.page(frame));
  const ui = playground(page.frameLocator("iframe"));
  await failsABin(ui);
  await ui.enter("Sizes", "0.3");
  await expect(ui.status).toContainText("all 17 items served");
  await ui.click("Share");
  await expect(ui.field("Link")).toHaveValue(/standalone.html#v1=/);
});

test("after a trap the page says so and offers the scenario", async ({ ui, page, errors }) => {
  await ui.open("items=0.4&fail=1");
  await page.evaluate(() => {
    // A module whose one function is `unreachable`, called from inside the playground's own wasm.
    const bytes = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 5, 1, 3, 0, 0, 11];
    const { f } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes))).exports;
    MessagePort.prototype.postMessage = Element.prototype.getBoundingClientRect = f;
  });
  await ui.click("Step back");
  await expect(page.getByRole("alert")).toContainText("The playground has stopped");
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("link").click()]);
  const saved = await new Response(await file.createReadStream()).json();
  expect(saved.events).toEqual([{ add: "0.4" }, { fail: 1 }]);
  expect(errors.splice(0)).toContain("unreachable");
});

test("mount puts two playgrounds in somebody's page, and leaves the page alone", async ({ page, host }) => {
  const script = `import init, { mount } from "${host.url()}harmonic-stretch.js";
    await init();
    try { mount(a, { version: 1, eta: 2, f: 2, events: [{ fail: 1 }] }); } catch (error) { own.textContent = error.message; }
    mount(a, { version: 1, eta: 2, f: 1, events: [{ add: 0.4 }] });
    mount(b);`;
  const url = host.page(`<button id=own></button><div id=a></div><div id=b></div><script type=module>${script}</script>`, "127.0.0.1");
  await page.goto(url);
  const [a, b] = ["#a", "#b"].map((id) => playground(page.locator(id)));
  await failsABin(b);
  await expect(a.status).toContainText("0 of 1 failed · 1 item served");
  await expect(page.locator("#own")).toContainText("event 1: there is no bin 1");
  await expect(page.locator("#own")).toHaveCSS("border-radius", "0px");
  expect(page.url()).toBe(url);
  await a.click("Share");
  expect(await a.field("Link").inputValue()).toContain(`${host.url()}index.html#v1=`);
});
