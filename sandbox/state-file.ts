import { randomUUID } from "node:crypto";
import { linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { ZodType } from "zod";

/** Undefined when there is no such file. A damaged one is an error, so that it is never silently replaced. */
export function readState<T>(path: string, schema: ZodType<T>): T | undefined {
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    // The parser's own error can quote the file, which may hold the signing key.
    throw new Error(`${path} is damaged. Delete it; everyone will have to sign in to the sandbox again.`);
  }
}

export function replaceState(path: string, value: unknown): void {
  publish(path, value, renameSync);
}

/** Leaves an existing file alone, so that two processes starting at once end up with the same one. */
export function createState(path: string, value: unknown): void {
  try {
    publish(path, value, linkSync);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}

/** The file appears whole or not at all, and only its owner can read it. */
function publish(path: string, value: unknown, move: (from: string, to: string) => void): void {
  const draft = `${path}.${randomUUID()}`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, JSON.stringify(value), { mode: 0o600, flush: true });
    move(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
