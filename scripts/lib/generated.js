// Changes to the files that Trunk, wasm-bindgen and the splitter generate.

/**
 * Throws if there is no match, as when a new version of a tool writes something else.
 * @param {string} text
 * @param {RegExp} pattern
 * @param {string} replacement
 */
export function swap(text, pattern, replacement) {
  if (!pattern.test(text)) throw new Error(`a generated file has no ${pattern}`);
  return text.replace(pattern, () => replacement);
}

/** The start of a declaration that src/web/browser/workbook.rs reads. */
export const WORKBOOK_FILES = "\nconst workbookFiles = ";

/**
 * A bundler copies a file only if it finds its address written in this form.
 * @param {string} folder relative to the module
 */
export function workbookAddresses(folder) {
  const names = ["workbook-worker.js", "workbook.js", "workbook_bg.wasm"];
  const entries = names.map((name) => `  "${name}": new URL("${folder}/${name}", import.meta.url).href,\n`);
  return `${WORKBOOK_FILES}{\n${entries.join("")}};\n`;
}
