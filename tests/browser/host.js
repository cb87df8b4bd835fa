// A web host for the tests. The first part of a path chooses how it misbehaves.
import { createServer } from "node:http";
import { staticFiles } from "../../scripts/lib/static.js";

/** The policy that docs/embedding.md gives. */
export const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:";

export async function startHost() {
  const [files, pages] = [staticFiles("dist"), []];
  const server = createServer((request, response) => {
    const [, manner, path] = request.url.match(/^\/([^/]*)(?:\/~staff\/week%203)?(.*)/);
    const isWasm = path.endsWith(".wasm");
    request.url = path;
    if (manner === "page") {
      return response.writeHead(200, { "content-type": "text/html" }).end(pages[path.slice(1)]);
    } else if (manner === "no-wasm" && isWasm) {
      return response.writeHead(404).end();
    } else if (manner === "wrong-mime" && isWasm) {
      const writeHead = response.writeHead.bind(response);
      response.writeHead = (status) => writeHead(status, { "content-type": "text/plain" });
    } else if (manner === "csp") {
      response.setHeader("content-security-policy", POLICY);
    } else if (manner === "csp-no-wasm") {
      response.setHeader("content-security-policy", "default-src 'self'");
    }
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  return {
    /** dist/, under a sub-path. */
    url: (manner = "plain") => `http://127.0.0.1:${port}/${manner}/~staff/week%203/`,
    /** Somebody else's page, on another origin unless it asks for the playground's. */
    page: (html, name = "localhost") =>
      `http://${name}:${port}/page/${pages.push(`<!doctype html><meta charset=utf-8>${html}`) - 1}`,
    close: () => server.close().closeAllConnections(),
  };
}
