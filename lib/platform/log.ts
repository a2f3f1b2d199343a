import pino from "pino";
import { logOutput } from "./log-output";
import { processWide } from "./process-wide";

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

const options: pino.LoggerOptions = {
  base: undefined,
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (level) => ({ level }) },
  serializers: { err: (error: unknown) => describeError(error) },
};

const STANDARD_OUTPUT = 1;

export function createLog(descriptor: number): pino.Logger {
  const output = logOutput(descriptor, (lines) =>
    logger.warn({ lines }, "Log lines were dropped while the output was not taking them"),
  );
  const logger: pino.Logger = pino(options, output);
  return logger;
}

export const log = processWide("log", () => createLog(STANDARD_OUTPUT));
