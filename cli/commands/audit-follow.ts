import { existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { ApiError, type Client, type Schemas } from "@/exports/client";
import { plain, written } from "../output";
import { replaceFile } from "../private-file";
import { count } from "./api";

const POLL_MS = 1000;
const RETRY_MS = 5000;

interface Following {
  action: string | undefined;
  cursorFile: string | undefined;
  toLine: (entry: Schemas["AuditEntry"]) => string;
}

const warn = (text: string): void => console.error(`sfluv: ${plain(text)}`);
const willPass = (error: unknown): error is ApiError =>
  error instanceof ApiError && (error.status === 0 || error.status === 429 || error.status >= 500);

/** Runs until it is stopped. The cursor is saved after its entries are out, so a crash repeats some and loses none. */
export async function follow(api: Client, { action, cursorFile, toLine }: Following): Promise<never> {
  let cursor = cursorFile && existsSync(cursorFile) ? readFileSync(cursorFile, "utf8").trim() : undefined;
  for (let hasAnswered = false; ;) {
    try {
      const page = await api.get("/admin/audit/feed", { query: { cursor, action, count } });
      hasAnswered = true;
      if (page.missed) warn("Retention removed entries before they were read.");
      await written(page.entries.map((entry) => `${toLine(entry)}\n`).join(""));
      if (cursorFile && page.cursor !== cursor) replaceFile(cursorFile, `${page.cursor}\n`);
      cursor = page.cursor;
      if (!page.more) await sleep(POLL_MS);
    } catch (error) {
      // A server that never answered is more likely a wrong address than an outage.
      if (!hasAnswered || !willPass(error)) throw error;
      warn(`${error.detail} Trying again.`);
      await sleep(RETRY_MS);
    }
  }
}
