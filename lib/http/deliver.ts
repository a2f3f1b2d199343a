// An answer that its caller does not read would stay in memory, so a large one is handed over a piece at a time.
import { processWide } from "@/lib/platform/process-wide";
import { countsOf } from "@/lib/platform/semaphore";
import type { Answer } from "./respond";

/** The system's own buffer for a socket takes this much at once. */
const PIECE_BYTES = 64 * 1024;
export const UNREAD_TIMEOUT_MS = 30_000;
const MOST_UNREAD_BYTES = 64 * 2 ** 20;

interface Delivery {
  bytes: number;
  abandon(): void;
}

/** Whichever has gone unread for longest comes first. */
const underWay = processWide("deliveries", () => new Set<Delivery>());
const counts = countsOf("unread_answer");

/** The answer as it should be sent. Its `onSent` is called once it has been, or has been given up. */
export function deliver(answer: Answer): Answer {
  const { body, headers, onSent } = answer;
  if (body instanceof ReadableStream) return { ...answer, body: watched(body, 0, onSent) };
  if (body === null || body.length <= PIECE_BYTES) {
    onSent?.();
    return answer;
  }
  const bytes = typeof body === "string" ? Buffer.from(body) : body;
  return {
    ...answer,
    body: watched(inPieces(bytes), bytes.length, onSent),
    headers: { ...headers, "content-length": String(bytes.length) },
  };
}

function inPieces(bytes: Uint8Array): ReadableStream<Uint8Array> {
  let sent = 0;
  return new ReadableStream({
    pull(stream) {
      // A copy, or one piece that waits in a socket would keep the whole alive.
      stream.enqueue(Buffer.from(bytes.subarray(sent, (sent += PIECE_BYTES))));
      if (sent >= bytes.length) stream.close();
    },
  });
}

function watched(
  source: ReadableStream<Uint8Array>,
  bytes: number,
  onSent?: () => void,
): ReadableStream<Uint8Array> {
  const reader = source.getReader();
  let delivery: Delivery;
  const clock = setTimeout(() => delivery.abandon(), UNREAD_TIMEOUT_MS).unref();

  function finish(): void {
    if (!underWay.delete(delivery)) return;
    counts.waiting--;
    clearTimeout(clock);
    reader.cancel().catch(() => undefined);
    onSent?.();
  }

  return new ReadableStream({
    start(stream) {
      delivery = {
        bytes,
        abandon() {
          counts.shed++;
          finish();
          // Failing the stream breaks the connection, so that the part already sent can't pass for the whole.
          stream.error(new Error("The answer was not read in time."));
        },
      };
      makeRoomFor(delivery);
      underWay.add(delivery);
      counts.waiting++;
    },
    async pull(stream) {
      clock.refresh();
      underWay.delete(delivery);
      underWay.add(delivery);
      const { done, value } = await reader.read().catch((error: unknown) => {
        finish();
        throw error;
      });
      if (!done) return stream.enqueue(value);
      finish();
      stream.close();
    },
    cancel: finish,
  });
}

function makeRoomFor({ bytes }: Delivery): void {
  let total = bytes;
  for (const other of underWay) total += other.bytes;
  for (const oldest of underWay) {
    if (total <= MOST_UNREAD_BYTES) return;
    total -= oldest.bytes;
    if (oldest.bytes > 0) oldest.abandon();
  }
}
