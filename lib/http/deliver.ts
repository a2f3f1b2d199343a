// An answer that its caller does not read would stay in memory, so a large one is handed over a piece at a time.
import { processWide } from "@/lib/platform/process-wide";
import { countsOf } from "@/lib/platform/semaphore";
import type { Answer } from "./respond";

/** The system's own buffer for a socket takes this much at once. */
const PIECE_BYTES = 64 * 1024;
const STALL_MS = 30_000;
/** Linux lets a socket's buffer grow to about this size. */
const MOST_BUFFERED_BYTES = 4_200_000;
const SLOW_BYTES_PER_MS = 20;
const MOST_UNREAD_BYTES = 64 * 2 ** 20;

interface Delivery {
  bytes: number;
  abandon(): void;
}

/** Whichever has gone unread for longest comes first. */
const underWay = processWide("deliveries", () => new Set<Delivery>());
const counts = countsOf("unread_answer");

/**
 * How long a caller may take to ask for the next piece. We can't see them read what the socket has buffered, so they
 * also get the time that a slow reader would need for that.
 */
export function unreadTimeoutMs(bytesSent: number): number {
  return STALL_MS + Math.min(bytesSent, MOST_BUFFERED_BYTES) / SLOW_BYTES_PER_MS;
}

/** The answer as it should be sent. If that takes time, `sent` resolves once it has been read or given up. */
export function deliver(answer: Answer): { answer: Answer; sent?: Promise<void> } {
  const { body, headers } = answer;
  if (body instanceof ReadableStream) return watched(answer, body, 0);
  if (body === null || body.length <= PIECE_BYTES) return { answer };
  const bytes = typeof body === "string" ? Buffer.from(body) : body;
  const sized = { ...answer, headers: { ...headers, "content-length": String(bytes.length) } };
  return watched(sized, inPieces(bytes), bytes.length);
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
  { status, headers }: Answer,
  source: ReadableStream<Uint8Array>,
  bytes: number,
): { answer: Answer; sent: Promise<void> } {
  const reader = source.getReader();
  let delivery: Delivery;
  let clock: NodeJS.Timeout | undefined;
  let bytesSent = 0;
  let markSent: () => void;
  const sent = new Promise<void>((resolve) => (markSent = resolve));

  function finish(): void {
    if (!underWay.delete(delivery)) return;
    counts.waiting--;
    clearTimeout(clock);
    reader.cancel().catch(() => undefined);
    markSent();
  }

  const body = new ReadableStream<Uint8Array>({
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
      underWay.delete(delivery);
      underWay.add(delivery);
      clearTimeout(clock);
      clock = setTimeout(() => delivery.abandon(), unreadTimeoutMs(bytesSent)).unref();
      const { done, value } = await reader.read().catch((error: unknown) => {
        finish();
        throw error;
      });
      bytesSent += value?.length ?? 0;
      if (!done) return stream.enqueue(value);
      finish();
      stream.close();
    },
    cancel: finish,
  });
  return { answer: { status, headers, body }, sent };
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
