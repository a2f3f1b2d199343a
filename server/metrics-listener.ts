import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { config } from "@/lib/platform/config";
import { log } from "@/lib/platform/log";
import { registry } from "@/lib/platform/metrics-registry";
import { processWide } from "@/lib/platform/process-wide";
import { listen } from "./listen";

const TIMEOUTS = { headersTimeout: 10_000, requestTimeout: 10_000 };

async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.url?.split("?")[0] !== "/metrics") return void response.writeHead(404).end();
  if (request.method !== "GET" && request.method !== "HEAD") {
    return void response.writeHead(405, { allow: "GET, HEAD" }).end();
  }
  try {
    const text = await registry.metrics();
    response.writeHead(200, { "content-type": registry.contentType }).end(text);
  } catch (err) {
    log.error({ err }, "The metrics could not be collected");
    response.writeHead(500).end();
  }
}

/** Opens METRICS_PORT, if it is set, once for the process. Resolves to a function that closes it. */
export function startMetricsListener(): Promise<() => void> {
  return processWide("metrics-listener", async () => {
    const address = config().metricsListener;
    if (!address) return () => undefined;
    // `next start` has no hook for closing it, so it must not keep the process alive.
    const server = createServer(TIMEOUTS, (request, response) => void answer(request, response)).unref();
    await listen(server, address, "METRICS_");
    log.info(address, "Serving the metrics");
    return () => server.close().closeAllConnections();
  });
}
