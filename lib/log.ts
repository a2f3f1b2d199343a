import pino from "pino";
import { processWide } from "./process-wide";

const TOKEN_OR_KEY = /eyJ[\w-]{8,}(\.[\w-]*){0,2}|sfluv_[\w-]{20,}/g;

/** No code logs a credential on purpose. This catches one that an error message happens to quote. */
export function redact(line: string): string {
  return line.replace(TOKEN_OR_KEY, "[redacted]");
}

/** Only these parts of an error are logged: drivers attach connection settings and row values to the rest. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return { type: typeof error };
  return {
    type: error.name,
    code: (error as { code?: unknown }).code,
    message: error.message.slice(0, 1000),
    stack: error.stack
      ?.match(/^\s+at .*/gm)
      ?.slice(0, 8)
      .map((frame) => frame.trim()),
    cause: error.cause && depth < 2 ? describeError(error.cause, depth + 1) : undefined,
  };
}

const STANDARD_OUTPUT = 1;
const MAX_DELAY_MS = 10;
const MAX_UNWRITTEN_BYTES = 16 * 2 ** 20;

/** A write for each line would take a quarter of a busy server's time. Only a kill can lose the lines that wait. */
function gathering(output: pino.DestinationStream): pino.DestinationStream & { flush(): void } {
  let waiting = "";
  function flush(): void {
    const lines = waiting;
    waiting = "";
    try {
      if (lines) output.write(redact(lines));
    } catch {
      // A full disk must not stop the server. The destination keeps the lines, and tries again with the next.
    }
  }
  process.once("exit", flush);
  return {
    flush,
    write(line) {
      if (!waiting) setTimeout(flush, MAX_DELAY_MS).unref();
      waiting += line;
    },
  };
}

const options: pino.LoggerOptions = {
  base: undefined,
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (level) => ({ level }) },
  serializers: { err: (error: unknown) => describeError(error) },
};

export function createLog(file: number | string): pino.Logger {
  const output = pino.destination({ dest: file, sync: true, maxLength: MAX_UNWRITTEN_BYTES });
  return pino(options, gathering(output));
}

export const log = processWide("log", () => createLog(STANDARD_OUTPUT));
