import type { Command } from "commander";
import type { Schemas } from "@/exports/client";
import { reporting, wholeNumber, withExamples } from "../arguments";
import { type Columns, type JsonFlag, show, showRows, table, time } from "../output";
import { count, withApi } from "./api";
import { scopeHelp, scopeOption } from "./scopes";

const KEY: Columns<Schemas["AdminKey"]> = {
  ID: (key) => key.id,
  NAME: (key) => key.name,
  PREFIX: (key) => key.prefix,
  SCOPES: (key) => key.scopes.join(","),
  EXPIRES: (key) => time(key.expires_at),
  LAST_USED: (key) => time(key.last_used_at),
  STATUS: (key) =>
    [
      key.status,
      key.expires_soon && "expires soon",
      key.grace_ends_at && `old secret works until ${time(key.grace_ends_at)}`,
      key.creator_not_admin && "creator or rotator is not an admin",
    ]
      .filter(Boolean)
      .join(", "),
};

/** Standard output gets the secret alone, so that it can go straight to a file or a variable. */
function showIssued(flags: JsonFlag, issued: Schemas["IssuedKey"]): void {
  if (!flags.json) console.error(`${table(KEY, [issued.key])}\n\nThe secret is shown only this once.`);
  show(flags, issued, () => issued.secret);
}

export function addKeys(program: Command): void {
  const keys = withExamples(
    program.command("keys").description("create, rotate and revoke admin keys"),
    'sfluv keys create "Payout script" --scope events:read events:write --days 30',
    'sfluv keys rotate "$KEY_ID" --grace-seconds 0',
  ).addHelpText("afterAll", scopeHelp("key"));

  reporting(keys, "list", "list keys, newest first").action(async (flags: JsonFlag) => {
    showRows(flags, KEY, await withApi((api) => api.list("/admin/keys", { query: { count } })));
  });

  reporting(keys, "create <name>", "create a key, and print its secret")
    .usage("<name> --scope <scopes...> [options]")
    .addOption(scopeOption("what it may do").makeOptionMandatory())
    .option("--days <days>", "how long it lasts (default: 90)", wholeNumber)
    .action(async (name: string, flags: JsonFlag & { scope: string[]; days?: number }) => {
      const body = { name, scopes: flags.scope, expires_in_days: flags.days };
      showIssued(flags, await withApi((api) => api.post("/admin/keys", { body })));
    });

  reporting(keys, "rotate <id>", "give a key a new secret, and print it")
    .option("--grace-seconds <seconds>", "how long the old secret still works (default: 3600)", wholeNumber)
    .action(async (id: string, flags: JsonFlag & { graceSeconds?: number }) => {
      const options = { path: { id }, body: { grace_seconds: flags.graceSeconds } };
      showIssued(flags, await withApi((api) => api.post("/admin/keys/{id}/rotate", options)));
    });

  reporting(keys, "revoke <id>", "stop a key for good").action(async (id: string, flags: JsonFlag) => {
    await withApi((api) => api.delete("/admin/keys/{id}", { path: { id } }));
    show(flags, { id }, () => `Revoked ${id}.`);
  });
}
