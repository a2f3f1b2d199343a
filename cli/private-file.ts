import { randomUUID } from "node:crypto";
import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { CommandError, messageOf } from "@/server/errors";
import { write } from "./output";

/** Saves an export, or for "-" prints it. */
export function saveExport(file: string, bytes: Uint8Array): void {
  if (file === "-") return write(bytes);
  replaceFile(file, bytes);
  write(`Saved ${file}.\n`);
}

/** The file appears whole or not at all, and only its owner can read the private fields in it. */
export function replaceFile(file: string, bytes: string | Uint8Array): void {
  try {
    writeThenRename(file, bytes);
  } catch (error) {
    throw new CommandError(`${file} can't be written: ${messageOf(error)}`);
  }
}

function writeThenRename(file: string, bytes: string | Uint8Array): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw new Error("it is not an ordinary file");
  const target = existing ? realpathSync(file) : file;
  const draft = `${target}.${randomUUID()}.partial`;
  try {
    writeFileSync(draft, bytes, { mode: 0o600, flag: "wx", flush: true });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
