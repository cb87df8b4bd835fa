// Copies the split page from the folder given into dist/, and makes index.html load it.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { swap, workbookAddresses } from "./generated.js";

const source = process.argv[2];
/** @param {string} name */
const text = (name) => readFileSync(`${source}/${name}`, "utf8");

// Jekyll, and so GitHub Pages, leaves out a file whose name starts with an underscore.
const page = swap(text("page.js"), /from "\.\/__wasm_split\.js"/g, 'from "./parts.js"');
writeFileSync(`${source}/page.js`, page + workbookAddresses(".."));
// Streaming fails on a host that sends the wrong MIME type.
const streaming = /WebAssembly\.instantiateStreaming\(src,/g;
const parts = swap(text("__wasm_split.js"), streaming, "WebAssembly.instantiate(await (await src).arrayBuffer(),");
writeFileSync(`${source}/parts.js`, parts);
rmSync(`${source}/__wasm_split.js`);

// Parts share one memory, so a cache or an open tab must never mix the parts of two builds.
const hash = createHash("sha256");
for (const name of readdirSync(source).sort()) hash.update(readFileSync(`${source}/${name}`));
const folder = `page-${hash.digest("hex").slice(0, 8)}`;
cpSync(source, `dist/${folder}`, { recursive: true });

const links = `<link id="module" rel="modulepreload" href="${folder}/page.js" />
    <link rel="modulepreload" href="${folder}/parts.js" />`;
writeFileSync("dist/index.html", swap(readFileSync("dist/index.html", "utf8"), /<link id="module"[^>]*>/, links));
