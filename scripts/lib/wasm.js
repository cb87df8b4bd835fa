// The little of WebAssembly's binary format that shrink.js needs.

const [HEADER_BYTES, CUSTOM_SECTION, CODE_SECTION, FUNCTION_NAMES] = [8, 0, 10, 1];

/**
 * The code of each function that the module defines.
 * @param {Buffer} wasm
 */
export function functionBodies(wasm) {
  let at = HEADER_BYTES;
  /** @returns {number} */
  const number = () => (wasm[at] < 128 ? wasm[at++] : wasm[at++] - 128 + 128 * number());
  const chunk = () => {
    const length = number();
    return wasm.subarray(at, (at += length));
  };
  while (wasm[at++] !== CODE_SECTION) chunk();
  number();
  return Array.from({ length: number() }, chunk);
}

/**
 * The module with a name for each function that it defines.
 * @param {Buffer<ArrayBuffer>} wasm
 * @param {string[]} names
 */
export function withFunctionNames(wasm, names) {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(wasm));
  const first = imports.filter(({ kind }) => kind === "function").length;
  const entries = names.flatMap((name, index) => [...leb128(first + index), ...sized([...Buffer.from(name)])]);
  const section = [...sized([...Buffer.from("name")]), FUNCTION_NAMES, ...sized([...leb128(names.length), ...entries])];
  return Buffer.concat([wasm, Buffer.from([CUSTOM_SECTION, ...sized(section)])]);
}

/**
 * @param {number} value
 * @returns {number[]}
 */
function leb128(value) {
  return value < 128 ? [value] : [128 + (value % 128), ...leb128(value >> 7)];
}

/** @param {number[]} bytes */
function sized(bytes) {
  return [...leb128(bytes.length), ...bytes];
}
