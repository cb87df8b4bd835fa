// Finishes dist/: the one-file playground, and what makes the folder an npm package.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { WORKBOOK_FILES, swap, workbookAddresses } from "./generated.js";

/** @param {string} name */
const text = (name) => readFileSync(`dist/${name}`, "utf8");
/** @param {string} name */
const base64 = (name) => readFileSync(`dist/${name}`).toString("base64");

const glue = text("harmonic-stretch.js");

function standalone() {
  // Module scripts run in order, and inline ones need no fetch, which a disk or a sandbox forbids.
  const scripts = `<script type="module">${glue}${WORKBOOK_FILES}{
  "workbook.js": "data:text/javascript;base64,${base64("workbook.js")}",
  "workbook_bg.wasm": "data:application/wasm;base64,${base64("workbook_bg.wasm")}",
};
// A SCORM package is made from this copy, which is taken before the playground changes the page.
globalThis.standalonePage = "<!doctype html>" + document.documentElement.outerHTML;
globalThis.inlineModule = async () => {
  const bytes = Uint8Array.from(atob("${base64("harmonic-stretch_bg.wasm")}"), (byte) => byte.charCodeAt(0));
  await __wbg_init({ module_or_path: bytes });
  return { mount };
};
</script>
<script type="module">${text("boot.js")}</script>`;
  let page = text("index.html");
  page = swap(page, /icon\.svg/, `data:image/svg+xml;base64,${base64("icon.svg")}`);
  page = swap(page, /<link rel="stylesheet"[^>]*>/, `<style>${text("boot.css")}</style>`);
  page = swap(page, /<link id="module"[^>]*>/, "");
  return swap(page, /<script defer[^>]*><\/script>/, scripts);
}

function manifest() {
  const crate = readFileSync("Cargo.toml", "utf8");
  /** @param {string} key */
  const field = (key) => crate.match(new RegExp(`^${key} = "(.*)"$`, "m"))?.[1];
  return {
    name: field("name"),
    version: field("version"),
    description: field("description"),
    license: field("license"),
    type: "module",
    main: "harmonic-stretch.js",
    types: "harmonic-stretch.d.ts",
  };
}

writeFileSync("dist/harmonic-stretch.js", glue + workbookAddresses("."));
writeFileSync("dist/standalone.html", standalone());
writeFileSync("dist/package.json", `${JSON.stringify(manifest(), null, 2)}\n`);
copyFileSync("LICENSE", "dist/LICENSE");
