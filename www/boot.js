// Starts the playground, or says why it cannot start. This is a classic script so that it
// also runs where modules do not, such as from a disk.

/** @typedef {typeof import("harmonic-stretch")} Module */

const playground = /** @type {HTMLElement} */ (document.getElementById("playground"));
const boot = /** @type {HTMLElement} */ (document.getElementById("boot"));

/** @param {...(string | Node)} paragraphs */
function say(...paragraphs) {
  playground.hidden = true;
  boot.replaceChildren();
  for (const content of paragraphs) {
    boot.appendChild(document.createElement("p")).append(content);
  }
}

/** @returns {Promise<Pick<Module, "mount">>} */
async function load() {
  // standalone.html brings the module and its bytes with it.
  const { inlineModule } = /** @type {{inlineModule?: () => Promise<Module>}} */ (globalThis);
  if (inlineModule) return inlineModule();

  const script = /** @type {HTMLLinkElement} */ (document.getElementById("module")).href;
  const [module, response] = await Promise.all([
    /** @type {Promise<Module>} */ (import(script)),
    fetch(script.replace(/\.js$/, "_bg.wasm")),
  ]);
  if (!response.ok) throw new Error(`${response.url.split("/").pop()}: HTTP ${response.status}`);
  await module.default({ module_or_path: response });
  return module;
}

async function start() {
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
