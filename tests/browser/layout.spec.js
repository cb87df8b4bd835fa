// What is in sight, on screens, in frames and on paper.
import { expect, playground, test } from "./fixtures.js";
import { VIEWS, show } from "./views.js";

const CONTROLS = "button, a[href], input, select, textarea, summary";

async function expectWholeExample(scope) {
  await expect(scope.locator("[data-bin]")).toHaveCount(7);
  for (const part of await scope.locator("[data-bin], .legend, .headline").all()) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  const overflow = (root) => root.scrollHeight - root.clientHeight;
  expect(await scope.locator("html").evaluate(overflow)).toBe(0);
}

test("the first screen states the problem, with few controls and few words", async ({ ui, page }) => {
  await ui.open();
  await expectWholeExample(page);
  await expect(page.getByText("Click a bin to fail it")).toBeInViewport();
  const controls = await page.locator(`${CONTROLS}, [tabindex='0']:not([data-bin])`).filter({ visible: true }).count();
  const words = await page.locator(".hs").evaluate((root) => {
    root.querySelector(".canvas").style.display = "none";
    return root.innerText.match(/\S*[\p{L}\d]\S*/gu).length;
  });
  test.info().annotations.push({ type: "counts", description: `${controls} controls, ${words} words` });
  expect(controls).toBeLessThanOrEqual(24);
  expect(words).toBeLessThanOrEqual(120);
});

test("the opening example is whole on a phone", async ({ ui, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await ui.open();
  await expectWholeExample(page);
});

test("the opening example is whole in an embed, which invites a click", async ({ page, host }) => {
  await page.goto(host.page(`<iframe width=760 height=480 src="${host.url()}#embed=1"></iframe>`));
  await expectWholeExample(page.frameLocator("iframe"));
  await expect(page.frameLocator("iframe").getByText("Click a bin")).toBeInViewport();
});

test("the picture and the text grow with the window", async ({ ui, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await ui.open();
  const area = async (selector) => {
    const { width, height } = await page.locator(selector).first().boundingBox();
    return width * height;
  };
  expect((await area(".sheet")) / (await area(".stage .scroller"))).toBeGreaterThan(0.8);
  const size = await ui.headline.evaluate((text) => parseFloat(getComputedStyle(text).fontSize));
  expect(size).toBeGreaterThanOrEqual(20);
});

/** Controls that cover each other, and controls or tables that stick out sideways. */
function layoutFaults(page) {
  return page.evaluate((selector) => {
    const CONTAINERS = "dialog, .stage, .panel, .report, .hs";
    const scope = document.querySelector("dialog[open]") ?? document.querySelector(".hs");
    const name = (element) => element.ariaLabel ?? element.textContent.slice(0, 30);
    const shown = (selector) => [...scope.querySelectorAll(selector)].filter((it) => it.checkVisibility());
    const faults = document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : [];
    for (const element of shown(`${selector}, table`)) {
      const box = element.getBoundingClientRect();
      let container = element.closest(CONTAINERS);
      // With `display: contents`, a container has no box.
      if (!container.getClientRects().length) container = container.parentElement.closest(CONTAINERS);
      const outer = container.getBoundingClientRect();
      if (box.left < outer.left - 1 || box.right > outer.right + 1) faults.push(`${name(element)} is clipped`);
      if (element.matches("table")) continue;
      element.scrollIntoView({ block: "center" });
      const { x, y, width, height } = element.getClientRects()[0];
      for (const share of [0.1, 0.5, 0.9]) {
        const cover = document.elementFromPoint(x + share * width, y + height / 2)?.closest(selector);
        if (cover && cover !== element) faults.push(`${name(cover)} covers ${name(element)}`);
      }
    }
    return [...new Set(faults)];
  }, CONTROLS);
}

for (const name of Object.keys(VIEWS)) {
  test(`nothing is covered or clipped in ${name}, from 320 px up`, async ({ ui, page }) => {
    await show(ui, name);
    for (const width of [320, 520, 700, 900, 1280]) {
      await page.setViewportSize({ width, height: 720 });
      await expect.poll(() => layoutFaults(page), `${width} px`).toEqual([]);
    }
  });
}

test("a covered control and a clipped table are noticed", async ({ ui, page }) => {
  await ui.open("view=items");
  await ui.button("Share").evaluate((button) => (button.style.marginLeft = "-3em"));
  await page.locator("table").evaluate((table) => (table.style.width = "60em"));
  const faults = ["Share covers Examples", expect.stringMatching(/^Items 1 to 6.* is clipped/)];
  expect(await layoutFaults(page)).toEqual(expect.arrayContaining(faults));
});

for (const [width, height, options] of [[700, 480, "embed=1&"], [520, 480, ""], [300, 150, "embed=1&"]]) {
  test(`a frame of ${width} by ${height} has one scrollbar, and every bin can be clicked`, async ({ page, host }) => {
    const src = `${host.url()}#${options}f=1&items=0.1,0.2,0.3`;
    await page.goto(host.page(`<iframe width=${width} height=${height} src="${src}"></iframe>`));
    const frame = page.frameLocator("iframe");
    const ui = playground(frame);
    await expect(frame.locator("[data-bin]").first()).toBeVisible();
    if (options) await expect(frame.locator("[data-bin]").first()).toBeInViewport();
    const scrolls = (elements) =>
      elements.filter((it) => /auto|scroll/.test(getComputedStyle(it).overflowY) && it.scrollHeight > it.clientHeight).length;
    expect(await frame.locator("body *").evaluateAll(scrolls)).toBe(0);
    for (const bin of await frame.locator("[data-bin]").all()) await bin.click({ trial: true });
    await expect(ui.status).toContainText("all 3 items running");
  });
}

test("a frame without embed=1 shrinks again", async ({ page, host }) => {
  const resize = "<script>onmessage = ({ data }) => data.height && (it.height = data.height)</script>";
  const src = `${host.url()}#items=0.1,0.2,0.3,0.4,0.6,0.25,0.22`;
  await page.goto(host.page(`<iframe id=it width=700 height=3000 src="${src}"></iframe>${resize}`));
  const height = async () => Number(await page.locator("iframe").getAttribute("height"));
  await expect.poll(height).toBeLessThan(3000);
  const [ui, tall] = [playground(page.frameLocator("iframe")), await height()];
  await ui.more();
  await ui.click("Clear");
  await expect.poll(height).toBeLessThan(tall);
});

async function print(page) {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
}

test("every bin of up to 500 prints, dark on white", async ({ ui, page }) => {
  await ui.open(`theme=dark&f=1&items=${Array(250).fill(0.9)}`);
  await print(page);
  const names = await page.locator(".printout text").filter({ hasText: /^B\d+$/, visible: true }).allTextContents();
  expect(new Set(names).size).toBe(500);
  await expect(ui.headline).toHaveCSS("color", "rgb(30, 35, 43)");
  const [last, stage] = [await page.locator(".printout svg").last().boundingBox(), await page.locator(".stage").boundingBox()];
  expect(last.y + last.height).toBeLessThanOrEqual(stage.y + stage.height);
});

test("a larger packing says that it prints in part", async ({ ui, page }) => {
  await ui.open(`f=1&items=${Array(251).fill(0.9)}`);
  await print(page);
  await expect(page.getByText("too large to print whole")).toBeVisible();
});
