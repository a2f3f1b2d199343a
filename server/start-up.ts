import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage } from "node:http";
import { config, ConfigError } from "@/lib/platform/config";
import { log } from "@/lib/platform/log";
import { neverBlockOnStandardOutput } from "@/lib/platform/log-output";
import { processWide } from "@/lib/platform/process-wide";
import { prepareIncoming } from "./incoming";

/** What every server does once before its first request, whether it is ours or `next start`. */
export function startUp(): void {
  processWide("started", () => {
    const { warnings, databaseUrl } = config();
    if (!databaseUrl) {
      throw new ConfigError(
        "DATABASE_URL is not set. Set it, or use `npm start`, which has an embedded PostgreSQL.",
      );
    }
    neverBlockOnStandardOutput();
    // Node's own listener prints plain text.
    process.removeAllListeners("warning").on("warning", (err) => log.warn({ err }, "Node gave a warning"));
    for (const warning of warnings) log.warn(warning);
    // Next hides the socket and the raw path from handlers. This channel sees a request before Next does.
    subscribe("http.server.request.start", (message) =>
      prepareIncoming((message as { request: IncomingMessage }).request),
    );
    return true;
  });
}
