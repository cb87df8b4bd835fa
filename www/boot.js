// Starts the playground, and speaks for it when it cannot. This is a classic script so that it
// also runs where modules do not, such as from a disk.

/** @typedef {typeof import("harmonic-stretch")} Module */

const playground = /** @type {HTMLElement & {savedScenario?: string}} */ (
  document.getElementById("playground")
);
const boot = /** @type {HTMLElement} */ (document.getElementById("boot"));

/** @param {...(string | Node)} paragraphs */
function say(...paragraphs) {
  playground.hidden = true;
  boot.replaceChildren();
  for (const content of paragraphs) {
    boot.appendChild(document.createElement("p")).append(content);
  }
}

/**
 * After a trap the module's memory cannot be trusted, so the scenario comes from outside it.
 * @param {unknown} error
 */
function rescue(error) {
  if (!(error instanceof WebAssembly.RuntimeError) || playground.hidden) return;
  const stopped = `The playground has stopped (${error.message}). Reload the page to go on.`;
  if (!playground.savedScenario) return say(stopped);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([playground.savedScenario], { type: "application/json" }));
  link.download = "scenario.json";
  link.textContent = "Download your scenario";
  say(stopped, link);
}

/** @returns {Promise<Pick<Module, "mount">>} */
async function load() {
  // standalone.html brings the module and its bytes with it.
  const { inlineModule } = /** @type {{inlineModule?: () => Promise<Module>}} */ (globalThis);
  if (inlineModule) return inlineModule();

  const [module, response] = await Promise.all([
    /** @type {Promise<Module>} */ (import(new URL("harmonic-stretch.js", document.baseURI).href)),
    fetch("harmonic-stretch_bg.wasm"),
  ]);
  if (!response.ok) throw new Error(`harmonic-stretch_bg.wasm: HTTP ${response.status}`);
  await module.default({ module_or_path: response });
  return module;
}

async function start() {
  addEventListener("error", (event) => rescue(event.error));
  addEventListener("unhandledrejection", (event) => rescue(event.reason));
  try {
    if (!CSS.supports("color", "light-dark(white, black)")) {
      throw new Error("this browser is too old; it needs one from mid-2024 or later");
    }
    (await load()).mount(playground);
    boot.replaceChildren();
  } catch (error) {
    say(
      "The playground could not start.",
      `${error instanceof Error ? error.message : error}`,
      location.protocol === "file:"
        ? "From a disk, open standalone.html."
        : "Reload the page. If you host it, check that every file is there and that WebAssembly is allowed.",
    );
  }
}

start();
