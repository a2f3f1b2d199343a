import type { ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";

/**
 * Sends a body whose headers are set. It never rejects: if the client leaves or the source fails, both are destroyed,
 * so that the part already sent can't pass for the whole.
 */
export async function sendStream(source: Readable, response: ServerResponse): Promise<void> {
  try {
    await pipeline(source, response);
  } catch {
    // If the client has already left, Node 24 refuses to start the pipeline, and so destroys neither.
    source.destroy();
    response.destroy();
  }
}
