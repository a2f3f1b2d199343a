import { once } from "node:events";
import { createServer, type Server, type ServerResponse } from "node:http";
import { type AddressInfo, Server as NetServer, type Socket } from "node:net";
import { config } from "@/lib/config";
import { closeDb } from "@/lib/db/client";
import { CommandError, errorCode, messageOf } from "../errors";
import type { Defer } from "../lifetime";
import { handleApi } from "./api";
import { apiPath } from "./incoming";
import { nextPages } from "./pages";
import { startUp } from "./start-up";

/** Longer than the 60 s for which proxies keep an idle connection, so that they never reuse one as we close it. */
const KEEP_ALIVE_MS = 65_000;
const DRAIN_TIMEOUT_MS = 25_000;
/** A busy caller's next request arrives within this time, and is told to reconnect instead of being cut off. */
const IDLE_GRACE_MS = 250;

async function listen(server: Server): Promise<number> {
  const { port, host } = config();
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    throw new CommandError(
      errorCode(error) === "EADDRINUSE"
        ? `Port ${port} is in use. Stop what is using it, or set PORT to another.`
        : `Can't listen on port ${port} (${messageOf(error)}). Check PORT and HOST.`,
    );
  }
}

/** Returns a function that stops accepting connections and resolves when the requests in flight are answered. */
function drainer(server: Server): () => Promise<void> {
  const latest = new Map<Socket, ServerResponse | undefined>();
  let draining = false;
  server.on("connection", (socket) =>
    latest.set(
      socket.once("close", () => latest.delete(socket)),
      undefined,
    ),
  );
  server.prependListener("request", (request, response) => {
    latest.set(request.socket, response);
    if (draining) response.shouldKeepAlive = false;
  });

  return async () => {
    draining = true;
    for (const response of latest.values()) if (response) response.shouldKeepAlive = false;
    const deadline = Date.now() + DRAIN_TIMEOUT_MS;
    const sweep = setInterval(() => {
      for (const [socket, response] of latest) {
        if (!response || response.writableFinished || Date.now() > deadline) socket.destroy();
      }
    }, IDLE_GRACE_MS);
    // The HTTP server's own close() would cut idle connections at once.
    await new Promise((closed) => NetServer.prototype.close.call(server, closed));
    clearInterval(sweep);
  };
}

/** With `dev`, Next gets the API's requests too, so that they reload. */
export async function startServer(
  defer: Defer,
  dev: boolean,
): Promise<{ port: number; loadPages(): Promise<unknown> }> {
  startUp();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    const direct = !dev && apiPath(request.url ?? "") !== undefined;
    void (direct ? handleApi(request, response) : pages.handle(request, response));
  });
  const pages = nextPages(server, dev);
  const drain = drainer(server);
  defer(closeDb);
  defer(pages.close);
  const port = await listen(server);
  defer(drain);
  return { port, loadPages: pages.load };
}
