// The process that renders pages. server/renderer.ts starts it, and passes requests to it.
import { createServer } from "node:http";
import { isSameSecret } from "@/lib/auth/api-key/secret";
import { listen } from "./listen";
import { loadNext } from "./next-app";
import { PASS_HEADER } from "./renderer";

// The server ends this process once it has answered its last request, or by dying.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => undefined);
process.on("disconnect", () => process.exit());

// Only the server connects, and it is the one to close a connection.
const server = createServer({ keepAliveTimeout: 0, maxHeaderSize: 32 * 1024 });
const port = await listen(server, { port: 0, host: "127.0.0.1" });
const handle = (await loadNext(server, false)).getRequestHandler();
server.on("request", (request, response) => {
  if (isSameSecret(String(request.headers[PASS_HEADER]), process.env.SFLUV_PAGES_PASS))
    void handle(request, response);
  else response.writeHead(403).end();
});
process.send?.(port);
