// A playground inside somebody else's page, and what any playground says after a crash.
import { expect, playground, test } from "./fixtures.js";

const ONE_FAILURE = `{ version: 1, eta: 2, f: 2, events: [{ add: "0.4" }, { fail: 1 }] }`;

async function mountIn(page, host, html, script) {
  const module = `import init, { mount } from "${host.url()}harmonic-stretch.js";
    await init();
    ${script}`;
  const url = host.page(`${html}<script type=module>${module}</script>`, "127.0.0.1");
  await page.goto(url);
  await page.locator(".hs").first().waitFor();
  return url;
}

test("two playgrounds share a page, and leave the rest of it alone", async ({ page, host }) => {
  const url = await mountIn(page, host, "<button id=own></button><div id=a></div><div id=b></div>", `
    try { mount(a, { version: 1, eta: 2, f: 2, events: [{ fail: 1 }] }); } catch (error) { own.textContent = error.message; }
    mount(a, { version: 1, eta: 2, f: 1, events: [{ add: 0.4 }] });
    mount(b);`);
  const [a, b] = ["#a", "#b"].map((id) => playground(page.locator(id)));
  await b.bin(1).click();
  await expect(b.headline).toContainText("B1 failed");
  await expect(a.status).toHaveText("6 bins opened, 2 used · 1 item running");
  await expect(page.locator("#own")).toContainText("event 1: there is no bin 1");
  await expect(page.locator("#own")).toHaveCSS("border-radius", "0px");
  expect(page.url()).toBe(url);
  await a.click("Share");
  await expect.poll(() => a.field("Link").inputValue()).toContain(`${host.url()}index.html#v1=`);
});

test("in a right-to-left page, a sentence keeps its order", async ({ page, host }) => {
  // With enough bins, the sentence has their names as buttons.
  const scenario = `{ eta: 2, f: 2, events: [{ add: "0.4" }, { add: "0.6" }, { fail: 1 }] }`;
  await mountIn(page, host, "<html dir=rtl lang=he><div id=a></div>", `mount(a, ${scenario});`);
  const ui = playground(page);
  const [failed, serving] = [await ui.button("Show B1").boundingBox(), await ui.button("Show B5").boundingBox()];
  expect(failed.x).toBeLessThan(serving.x);
  await expect(page.locator(".hs")).toHaveAttribute("lang", "en");
});

test("a playground that is removed is freed, and one that is put back starts again", async ({ page, host }) => {
  await mountIn(page, host, "<div id=a></div>", `mount(a, ${ONE_FAILURE}); window.kept = a;`);
  await playground(page).bin(5).click();
  await expect(playground(page).status).toContainText("2 down");
  await page.evaluate(() => window.kept.remove());
  await expect.poll(() => page.evaluate(() => window.kept.childElementCount)).toBe(0);
  await page.evaluate(() => document.body.append(window.kept));
  await expect(playground(page).status).toContainText("2 down");
});

for (const place of ["the page", "a mounted playground"]) {
  test(`after a trap, ${place} says so and offers the scenario`, async ({ ui, page, host, errors }) => {
    if (place === "the page") await ui.open("items=0.4&fail=1");
    else await mountIn(page, host, "<div id=a></div>", `mount(a, ${ONE_FAILURE});`);
    await ui.click("Share");
    await ui.field("Link").waitFor();
    await ui.click("Close");
    await page.evaluate(() => {
      // A module whose one function is `unreachable`, called from inside the playground's own wasm.
      const bytes = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 5, 1, 3, 0, 0, 11];
      performance.now = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes))).exports.f;
    });
    await ui.click("Step back");
    await expect(page.getByRole("alert")).toContainText("The playground has stopped");
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("link").click()]);
    const saved = await new Response(await file.createReadStream()).json();
    expect(saved.events).toEqual([{ add: "0.4" }, { fail: 1 }]);
    expect(errors.splice(0)).toContain("unreachable");
  });
}
