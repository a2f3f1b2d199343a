import type { ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { unreadTimeoutMs } from "@/lib/http/deliver";

/**
 * Sends a body whose headers are set. It never rejects: if the client leaves or the source fails, both are destroyed,
 * so that the part already sent can't pass for the whole.
 */
export async function sendStream(source: Readable, response: ServerResponse): Promise<void> {
  try {
    response.setTimeout(unreadTimeoutMs(Infinity), () => response.destroy());
    await pipeline(source, response);
  } catch {
    // Node 24 refuses to start a pipeline to a closed stream, and then destroys neither end.
    source.destroy();
    response.destroy();
  }
}
