import type { Command } from "commander";
import type { Schemas } from "@/exports/client";
import { reporting, withExamples } from "../arguments";
import { type Columns, type JsonFlag, showRows, time } from "../output";
import { count, withApi } from "./api";

type Filter = Partial<Record<"actor" | "action" | "target" | "from" | "to", string>>;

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

export function addAudit(program: Command): void {
  withExamples(
    reporting(program, "audit", "list who changed what, newest first"),
    "sfluv audit --action user.role --from 2026-01-01",
    'sfluv audit --target "$DID" --json',
  )
    .option("--actor <did>", "the user who acted")
    .option("--action <action>", "like user.role or key.create")
    .option("--target <id>", "the ID of what changed")
    .option("--key-id <id>", "the ID of the key that was used, or ADMIN_KEY")
    .option("--from <time>", "a UTC date, an ISO 8601 time or Unix seconds")
    .option("--to <time>", "the same, inclusive")
    .action(async ({ json, keyId, ...filter }: JsonFlag & Filter & { keyId?: string }) => {
      const query = { ...filter, key: keyId, count };
      showRows({ json }, ENTRY, await withApi((api) => api.list("/admin/audit", { query })));
    });
}
