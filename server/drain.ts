import type { Server, ServerResponse } from "node:http";
import { Server as NetServer, type Socket } from "node:net";
import { setImmediate } from "node:timers/promises";
import { config } from "@/lib/platform/config";

const DRAIN_TIMEOUT_MS = 25_000;
const BACKLOG_TIMEOUT_MS = 1000;
/** A busy caller's next request arrives within this time, and is told to reconnect instead of being cut off. */
const IDLE_GRACE_MS = 250;
/** A proxy can't repeat a write that crosses our hanging up, so it gets the time to hang up first. */
const PROXY_IDLE_GRACE_MS = 3000;

/** Returns a function that stops accepting connections and resolves when the requests in flight are answered. */
export function drainer(server: Server): () => Promise<void> {
  const latest = new Map<Socket, ServerResponse | undefined>();
  let accepted = 0;
  let draining = false;
  server.on("connection", (socket) => {
    accepted++;
    latest.set(socket, undefined);
    socket.once("close", () => latest.delete(socket));
  });
  server.prependListener("request", (request, response) => {
    latest.set(request.socket, response);
    if (draining) response.shouldKeepAlive = false;
  });

  /** Closing the port resets the connections that the kernel has accepted for us, with their requests sent. */
  async function emptyBacklog(): Promise<void> {
    const deadline = Date.now() + BACKLOG_TIMEOUT_MS;
    await setImmediate();
    for (let seen = -1; seen < accepted && Date.now() < deadline; await setImmediate()) seen = accepted;
  }

  return async () => {
    await emptyBacklog();
    // The HTTP server's own close() would cut idle connections at once.
    const closed = new Promise((resolve) => NetServer.prototype.close.call(server, resolve));
    draining = true;
    for (const response of latest.values()) if (response) response.shouldKeepAlive = false;
    const deadline = Date.now() + DRAIN_TIMEOUT_MS;
    const graceMs = config().trustedProxyHops > 0 ? PROXY_IDLE_GRACE_MS : IDLE_GRACE_MS;
    const sweep = setInterval(() => {
      for (const [socket, response] of latest) {
        if (!response || response.writableFinished || Date.now() > deadline) socket.destroy();
      }
    }, graceMs);
    await closed;
    clearInterval(sweep);
  };
}
