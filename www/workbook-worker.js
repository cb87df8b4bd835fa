// Reads one workbook away from the page's thread, and posts its sheets or the reason for a refusal.
/* global importScripts, wasm_bindgen */

/** @param {MessageEvent<{script: string, wasm: string, bytes: Uint8Array}>} event */
self.onmessage = async ({ data: { script, wasm, bytes } }) => {
  try {
    importScripts(script);
    // @ts-expect-error: the script above defines it.
    const reader = await wasm_bindgen({ module_or_path: wasm }).then(() => wasm_bindgen);
    postMessage(reader.sheets(bytes));
  } catch (error) {
    const isTrap = error instanceof WebAssembly.RuntimeError;
    postMessage(isTrap ? "it is damaged, or has too many cells" : typeof error === "string" ? error : null);
  }
};
