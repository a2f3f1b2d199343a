import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { setFlagsFromString } from "node:v8";
import { FILE_LIMIT } from "@/lib/http/upload/limits";
import { UPLOAD_WAIT_MS } from "@/lib/http/upload/queue";
import { config } from "@/lib/platform/config";
import { closeDb } from "@/lib/platform/db/client";
import { log } from "@/lib/platform/log";
import type { Defer } from "./lifetime";
import { handleApi } from "./api";
import { drainer } from "./drain";
import { inOrder } from "./in-order";
import { apiPath } from "./incoming";
import { listen } from "./listen";
import { startMetricsListener } from "./metrics-listener";
import { developmentPages } from "./next-app";
import { pageProcess } from "./pages";
import { startUp } from "./start-up";
import { discardUnreadBody } from "./unread-body";

const TIMEOUTS = {
  // Longer than the 60 s for which proxies keep an idle connection, so that they never reuse one as we close it.
  keepAliveTimeout: 65_000,
  headersTimeout: 10_000,
  // Node counts the time that an upload waits unread. Our own limits must come first, since they explain themselves.
  requestTimeout: UPLOAD_WAIT_MS + FILE_LIMIT.seconds * 1000 + 60_000,
  connectionsCheckingInterval: 1000,
};

/** Node would exit too, but print the error as plain text. */
function logAndExit(err: unknown): never {
  log.fatal({ err }, "The server is stopping after an error that nothing caught");
  process.exit(1);
}

/** With `dev`, Next gets the API's requests too, so that they reload. */
export async function startServer(
  defer: Defer,
  dev: boolean,
): Promise<{ port: number; loadPages(): Promise<unknown> }> {
  startUp();
  // On a large machine V8 lets the heap grow to four times what is live before it collects.
  if (!dev) setFlagsFromString("--heap-growing-percent=30");
  // After a burst in which requests had to wait, V8 would put every later request's objects straight in the old heap.
  if (!dev) setFlagsFromString("--no-allocation-site-pretenuring");
  if (!dev) process.on("uncaughtException", logAndExit);

  function handle(request: IncomingMessage, response: ServerResponse): void {
    const direct = !dev && apiPath(request.url ?? "") !== undefined;
    (direct ? handleApi(request, response) : pages.handle(request, response)).catch((err: unknown) => {
      // A rejection that nothing handles would end the process.
      log.error({ err }, "A request could not be answered");
      response.destroy();
    });
  }

  const server = createServer(TIMEOUTS, (request, response) => {
    discardUnreadBody(request, response);
    inOrder(request, response, () => handle(request, response));
  });
  const pages = dev ? developmentPages(server) : pageProcess();
  const drain = drainer(server);
  defer(closeDb);
  defer(pages.close);
  defer(await startMetricsListener());
  const port = await listen(server, config());
  defer(drain);
  return { port, loadPages: pages.load };
}
