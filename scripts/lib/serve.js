// Serves dist/ on localhost, on the port that the first argument names.
import { createServer } from "node:http";
import { staticFiles } from "./static.js";

const port = Number(process.argv[2]);
createServer(staticFiles("dist"))
  .on("error", (error) => {
    console.error(`error: ${error.message}. Choose another port, as in: PORT=8081 scripts/serve`);
    process.exit(1);
  })
  .listen(port, "127.0.0.1", () => console.log(`The playground is at http://localhost:${port}/`));
