// How the scripts get Trunk and wasm-bindgen, against a local server and a stand-in for cargo.
import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { machine, tmpdir, type } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";

let folder;
test.beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "harmonic stretch "))));
test.afterEach(() => rmSync(folder, { recursive: true }));

function writeScript(directory, name, body) {
  mkdirSync(join(folder, directory), { recursive: true });
  writeFileSync(join(folder, directory, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
}

/** An archive with the tool in a subfolder, as wasm-bindgen's has it. */
function archiveOf(body) {
  writeScript("release", "tool", body);
  return execFileSync("tar", ["-czf", "-", "-C", folder, "release"]);
}

/** Runs `need_tool` with `pinned` as the listed archive, and `respond` as the server. */
async function needTool(pinned, respond, platform = `${type()}-${machine()}`) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    respond(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  cpSync("scripts", join(folder, "scripts"), { recursive: true });
  const checksum = createHash("sha256").update(pinned).digest("hex");
  writeFileSync(join(folder, "scripts/lib/prebuilt.txt"), `tool 1.2.3 ${platform} ${checksum} v1/tool.tar.gz\n`);
  writeScript("stand-ins", "cargo", 'echo "debug=$CARGO_PROFILE_DEV_DEBUG $*"');
  const env = {
    HOME: folder,
    PATH: `${folder}/stand-ins:/usr/bin:/bin`,
    HARMONIC_STRETCH_TOOLS: join(folder, "tools"),
    HARMONIC_STRETCH_MIRROR: `http://127.0.0.1:${server.address().port}`,
  };
  const script = "set -euo pipefail; source scripts/lib/toolchain.sh; need_tool tool 1.2.3 tool-cli";
  try {
    const { stdout, stderr } = await promisify(execFile)("bash", ["-c", script], { cwd: folder, env });
    return { cargo: stdout, said: stderr, requests, installed: existsSync(join(folder, "tools/bin/tool")) };
  } finally {
    server.close().closeAllConnections();
  }
}

const COMPILED = expect.stringMatching(/^debug=false install --debug .* --version 1.2.3 tool-cli\n$/);

test("a tool with the right checksum is downloaded once, and nothing is compiled", async () => {
  const archive = archiveOf("echo tool 1.2.3");
  const run = () => needTool(archive, (response) => response.end(archive));
  expect(await run()).toMatchObject({ installed: true, cargo: "", requests: ["/v1/tool.tar.gz"] });
  expect(await run()).toMatchObject({ installed: true, cargo: "", requests: [] });
});

test("an archive with the wrong checksum is not installed", async () => {
  const [pinned, served] = [archiveOf("echo tool 1.2.3"), archiveOf("echo tool 1.2.3 altered")];
  const result = await needTool(pinned, (response) => response.end(served));
  expect(result).toMatchObject({ installed: false, cargo: COMPILED, said: expect.stringContaining("wrong checksum") });
});

test("a binary that does not run is compiled instead", async () => {
  const archive = archiveOf("exit 1");
  expect(await needTool(archive, (response) => response.end(archive))).toMatchObject({ cargo: COMPILED });
});

test("on a machine with no listed archive, the tool is compiled without a request", async () => {
  const result = await needTool("", (response) => response.end(), "Plan9-mips");
  expect(result).toMatchObject({ cargo: COMPILED, requests: [] });
});

for (const [fault, respond] of Object.entries({
  "has no such file": (response) => response.writeHead(404).end(),
  "drops the connection": (response) => response.destroy(),
  "never answers": () => {},
})) {
  test(`the tool is compiled if the server ${fault}`, async () => {
    expect(await needTool("", respond)).toMatchObject({ installed: false, cargo: COMPILED });
  });
}

test("prebuilt.txt lists the versions that the scripts ask for", () => {
  const text = (path) => readFileSync(path, "utf8");
  const trunk = text("scripts/lib/toolchain.sh").match(/TRUNK_VERSION=(.*)/)[1];
  const bindgen = text("Cargo.lock").match(/name = "wasm-bindgen"\nversion = "(.*)"/)[1];
  const listed = new Set(text("scripts/lib/prebuilt.txt").match(/^\w\S* \S+/gm));
  expect([...listed]).toEqual([`trunk ${trunk}`, `wasm-bindgen ${bindgen}`]);
});
