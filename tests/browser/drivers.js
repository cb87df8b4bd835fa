// Three browser engines behind one small interface. Playwright drives only its own builds of
// Firefox and WebKit, so these use Puppeteer and WebDriver. Elements are named by XPath.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";

const WINDOW = { width: 1280, height: 720 };

async function launchPuppeteer(options) {
  const browser = await puppeteer.launch({ ...options, defaultViewport: WINDOW });
  const page = await browser.newPage();
  const find = (path) => page.$(`::-p-xpath(${path})`);
  return {
    open: (url) => page.goto(url),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    click: async (path) => (await find(path)).click(),
    enter: async (path, text) => (await find(path)).type(`${text}\n`),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs in the page, and returns the point to click. */
function scrollToCentre(element) {
  element.scrollIntoView({ block: "center", behavior: "instant" });
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

async function launchWebKit() {
  // Xvfb picks a free display, and prints its number.
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x900x24"], { stdio: ["ignore", "pipe", "ignore"] });
  const [[display], port] = [await once(screen.stdout, "data"), await freePort()];
  const env = { ...process.env, DISPLAY: `:${parseInt(display)}` };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });
  const stop = () => [driver, screen].forEach((child) => child.kill());

  let session = "";
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${session}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  const find = (path) => send("POST", "/element", { using: "xpath", value: path });
  const evaluate = (script, ...args) => send("POST", "/execute/sync", { script: `return (${script})(...arguments)`, args });

  // WebKit's own click command refuses SVG elements, so this moves the mouse.
  async function click(path) {
    const { x, y } = await evaluate(scrollToCentre, await find(path));
    const actions = [{ type: "pointerMove", x, y }, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }];
    await send("POST", "/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }

  try {
    await expect(() => send("GET", "/status")).toPass({ timeout: 30_000 });
    const alwaysMatch = { "webkitgtk:browserOptions": { binary: process.env.WEBKIT, args: ["--automation"] } };
    session = `/session/${(await send("POST", "/session", { capabilities: { alwaysMatch } })).sessionId}`;
    await send("POST", "/window/rect", WINDOW);
  } catch (error) {
    stop();
    throw error;
  }
  const ENTER = "\uE007";
  return {
    open: (url) => send("POST", "/url", { url }),
    evaluate,
    click,
    enter: async (path, text) => send("POST", `/element/${Object.values(await find(path))[0]}/value`, { text: text + ENTER }),
    close: () => send("DELETE", "").finally(stop),
  };
}

/** Chromium refuses to run as root with its sandbox on. */
const chromiumArgs = process.getuid?.() === 0 ? ["--no-sandbox"] : [];

export const BROWSERS = {
  Chromium: () => launchPuppeteer({ executablePath: process.env.CHROMIUM, args: chromiumArgs }),
  Firefox: () => launchPuppeteer({ browser: "firefox", executablePath: process.env.FIREFOX }),
  WebKit: launchWebKit,
};
