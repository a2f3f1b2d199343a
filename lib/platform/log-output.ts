import { writeSync } from "node:fs";
import { processWide } from "./process-wide";

const MAX_DELAY_MS = 10;
const RETRY_MS = 100;
const LAST_CHANCE_MS = 1000;
const MOST_WAITING_BYTES = 16 * 2 ** 20;

const TOKEN_OR_KEY = /eyJ[\w-]{8,}(\.[\w-]*){0,2}|sfluv_[\w-]{20,}/g;

/** For the metrics. */
export const droppedLines = processWide("dropped-lines", () => ({ count: 0 }));

export interface LogOutput {
  write(line: string): void;
  flush(): void;
}

/** No code logs a credential on purpose. This catches one that an error message happens to quote. */
export function redact(line: string): string {
  return line.replace(TOKEN_OR_KEY, "[redacted]");
}

/**
 * Writes lines together, since a write for each would take a quarter of a busy server's time. It never waits for a
 * reader that has stalled or a disk that is full: lines then wait up to a limit, and later ones are dropped.
 */
export function logOutput(descriptor: number, onResumed: (dropped: number) => void): LogOutput {
  const unwritten: Buffer[] = [];
  let [lines, waitingBytes, dropped] = ["", 0, 0];
  let timer: NodeJS.Timeout | undefined;

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    if (lines) {
      const bytes = Buffer.from(redact(lines));
      unwritten.push(bytes);
      waitingBytes += bytes.length;
      lines = "";
    }
    try {
      for (let first = unwritten[0]; first; first = unwritten[0]) {
        const count = writeSync(descriptor, first);
        waitingBytes -= count;
        if (count < first.length) unwritten[0] = first.subarray(count);
        else unwritten.shift();
      }
    } catch {
      timer = setTimeout(flush, RETRY_MS).unref();
      return;
    }
    if (dropped > 0) onResumed(dropped);
    dropped = 0;
  }

  process.once("exit", () => {
    const deadline = performance.now() + LAST_CHANCE_MS;
    for (flush(); (lines || waitingBytes > 0) && performance.now() < deadline; flush()) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, MAX_DELAY_MS);
    }
  });

  return {
    flush,
    write(line) {
      if (waitingBytes + lines.length > MOST_WAITING_BYTES) {
        dropped++;
        droppedLines.count++;
        return;
      }
      lines += line;
      timer ??= setTimeout(flush, MAX_DELAY_MS).unref();
    },
  };
}

/** Writing to a full pipe then fails, where it would stop the whole process. Node has no public way to ask for that. */
export function neverBlockOnStandardOutput(): void {
  const { isTTY, _handle } = process.stdout as {
    isTTY?: boolean;
    _handle?: { setBlocking?(on: boolean): void };
  };
  if (!isTTY) _handle?.setBlocking?.(false);
}
