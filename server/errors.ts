import { ConfigError } from "@/lib/platform/config/values";
import { UnfitDatabaseError } from "@/lib/platform/db/errors";

/** A failure whose message tells the operator what to do, so it is shown without a stack. */
export class CommandError extends Error {
  override name = "CommandError";
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function messageOf(error: unknown): string {
  // A failed connection to a name with several addresses has a code but no message.
  return error instanceof Error ? error.message || (errorCode(error) ?? error.name) : String(error);
}

export function isExplained(error: unknown): boolean {
  return error instanceof CommandError || error instanceof ConfigError || error instanceof UnfitDatabaseError;
}

export function exitWith(error: unknown): never {
  // Only the stack is shown of other errors, because drivers attach connection settings to them.
  console.error(`sfluv: ${!isExplained(error) && error instanceof Error ? error.stack : messageOf(error)}`);
  process.exit(1);
}
