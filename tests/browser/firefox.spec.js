// The main walk in a second browser. Playwright drives only its own Firefox, so this is Puppeteer.
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { startHost } from "./host.js";

test("enter, fail, share and reopen in Firefox, over WebDriver BiDi", async () => {
  const host = await startHost();
  const browser = await puppeteer.launch({
    browser: "firefox",
    protocol: "webDriverBiDi",
    executablePath: process.env.FIREFOX,
    defaultViewport: { width: 1280, height: 720 },
  });
  const open = async (url) => {
    const page = await browser.newPage();
    await page.goto(url);
    await page.waitForSelector("[data-bin]");
    return page;
  };
  const text = (page, selector) => expect.poll(() => page.$eval(selector, (node) => node.textContent));
  const click = (page, words) => page.click(`::-p-xpath(//button[.="${words}"])`);
  try {
    const page = await open(host.url());
    await click(page, "Clear");
    await page.type(".sizes textarea", "0.4 0.6 3/10 20%\n");
    await text(page, ".status-line").toContain("42 bins opened, 12 used");
    await page.click("[data-bin='1']");
    await text(page, ".headline").toBe("B1 failed. Item 1 now runs in B5.");
    await click(page, "Share");
    await page.waitForSelector(".copyable");

    const reopened = await open(await page.$eval(".copyable", (field) => field.value));
    await text(reopened, ".status-line").toContain("1 of 2 failed · all 4 items served");
    const fill = await reopened.$eval(".replica.promoted", (node) => getComputedStyle(node).color);
    expect(fill).toBe("rgb(47, 102, 179)");
  } finally {
    await browser.close();
    host.close();
  }
});
