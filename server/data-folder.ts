import { randomBytes, randomUUID } from "node:crypto";
import {
  chmodSync,
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setting } from "@/lib/platform/config";
import { CommandError, errorCode, messageOf } from "./errors";

export const isRoot = process.getuid?.() === 0;

/** PostgreSQL can't run as root, so root's folders must let the account that it runs as pass through. */
export function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  makeFolder(dirname(folder));
  mkdirSync(folder, { recursive: true });
  chmodSync(folder, isRoot ? 0o711 : 0o700);
}

/** Anyone can be the admin of the demo, so it never shares a folder or a database server with real data. */
export function dataPath(kind: "demo" | "live"): string {
  return resolve(setting(process.env, "SFLUV_DATA_DIR") ?? (isRoot ? "/var/lib/sfluv" : ".sfluv"), kind);
}

/** The same path, created if it is missing. */
export function dataFolder(kind: "demo" | "live"): string {
  const folder = dataPath(kind);
  try {
    makeFolder(folder);
    return folder;
  } catch (error) {
    throw new CommandError(
      `The data folder can't be created (${messageOf(error)}). Set SFLUV_DATA_DIR to a folder you can write to.`,
    );
  }
}

/** The random secret kept in `file`. Processes that ask at the same moment get the same one. */
export function keptSecret(file: string): string {
  if (!existsSync(file)) {
    const draft = `${file}.${randomUUID()}`;
    writeFileSync(draft, randomBytes(32).toString("hex"), { mode: 0o600, flush: true });
    try {
      linkSync(draft, file);
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(file, "utf8").trim();
}

/** Makes a folder appear whole or not at all, even after a kill or beside another process doing the same. */
export async function createOnce(
  folder: string,
  fill: (draft: string) => void | Promise<void>,
): Promise<void> {
  if (existsSync(folder)) return;
  const scratch = mkdtempSync(`${folder}.draft-`);
  try {
    await fill(scratch);
    renameSync(join(scratch, "done"), folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
