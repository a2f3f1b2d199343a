import { log } from "@/lib/platform/log";
import { type RawBody, Reply } from "./route";

/**
 * Sends a file as `name` with today's date. A piece is read only when the caller has taken the last. The first is read
 * before answering, while a database fault can still be a 503.
 */
export async function download(
  name: string,
  contentType: string,
  pieces: AsyncIterator<string, void>,
): Promise<Reply<RawBody>> {
  const first = await pieces.next();
  const file = new ReadableStream<Uint8Array>({
    start: (stream) => stream.enqueue(Buffer.from(first.value ?? "")),
    async pull(stream) {
      const piece = await pieces.next().catch(abandon);
      if (piece.done) stream.close();
      else stream.enqueue(Buffer.from(piece.value));
    },
    cancel: async () => void (await pieces.return?.()),
  });
  const filename = name.replace(".", `-${new Date().toISOString().slice(0, 10)}.`);
  return new Reply(file, {
    headers: { "content-type": contentType, "content-disposition": `attachment; filename="${filename}"` },
  });
}

/** Failing the stream breaks the connection, so that the part already sent can't pass for the whole. */
function abandon(err: unknown): never {
  log.error({ err }, "An export failed part of the way through");
  throw new Error("The export was abandoned.");
}
