import { type Command, Option } from "commander";
import type { Schemas } from "@/exports/client";
import { reporting, withExamples } from "../arguments";
import { aligned, type Columns, type JsonFlag, showRows, time, toJson } from "../output";
import { count, withApi } from "./api";
import { follow } from "./audit-follow";

type Filter = Partial<Record<"actor" | "action" | "target" | "from" | "to" | "keyId" | "cursorFile", string>>;

const ENTRY: Columns<Schemas["AuditEntry"]> = {
  AT: (entry) => time(entry.at),
  ACTION: (entry) => entry.action,
  // The user whom a key acted as may have had no part in it.
  BY: (entry) => (entry.key ? `key: ${entry.key_name ?? entry.key}` : entry.actor),
  TARGET: (entry) => entry.target,
  CHANGES: (entry) =>
    Object.entries(entry.changes)
      .map(([field, { after }]) => `${field}=${JSON.stringify(after ?? null)}`)
      .join(" "),
};

const ONLY_FOR_LISTS = ["actor", "target", "keyId", "from", "to"];

export function addAudit(program: Command): void {
  withExamples(
    reporting(program, "audit", "list who changed what, newest first"),
    "sfluv audit --action user.role --from 2026-01-01",
    'sfluv audit --target "$DID" --json',
  )
    .option("--actor <did>", "the user who acted")
    .option("--action <action>", "like user.role, or several with commas")
    .option("--target <id>", "the ID of what changed")
    .option("--key-id <id>", "the ID of the key that was used, or ADMIN_KEY")
    .option("--from <time>", "a UTC date, an ISO 8601 time or Unix seconds")
    .option("--to <time>", "the same, inclusive")
    .addOption(
      new Option("--follow", "print entries oldest first, a line each, and wait for more").conflicts(
        ONLY_FOR_LISTS,
      ),
    )
    .addOption(
      new Option("--cursor-file <file>", "follow from where the last run stopped")
        .implies({ follow: true })
        .conflicts(ONLY_FOR_LISTS),
    )
    .action(
      async ({
        json,
        keyId,
        follow: follows,
        cursorFile,
        ...filter
      }: JsonFlag & Filter & { follow?: boolean }) => {
        const toLine = (entry: Schemas["AuditEntry"]): string =>
          json ? toJson(entry, 0) : aligned([Object.values(ENTRY).map((read) => read(entry))]);
        if (follows) await withApi((api) => follow(api, { action: filter.action, cursorFile, toLine }));
        const query = { ...filter, key: keyId, count };
        showRows({ json }, ENTRY, await withApi((api) => api.list("/admin/audit", { query })));
      },
    );
}
