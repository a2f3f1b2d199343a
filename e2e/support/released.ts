import { readdirSync, readFileSync } from "node:fs";
import { migrate } from "@/server/database/migrate";
import { readMigrations } from "@/server/database/pending";
import { inPackage } from "@/server/package-root";
import { newDatabase, sql } from "./run";

/** Each release's commit, which names its folder. */
export const RELEASES = readdirSync(inPackage("e2e/released")).filter((name) => !name.startsWith("."));

export const releasedPath = (release: string, name: string) => inPackage("e2e/released", release, name);
export const releasedFile = (release: string, name: string) =>
  readFileSync(releasedPath(release, name), "utf8");

/** A database as that release left it, not yet upgraded. */
export async function releasedDatabase(release: string) {
  const rows = releasedFile(release, "database.sql");
  const url = await newDatabase({ migrated: false });
  await migrate(
    url,
    readMigrations().filter(({ name }) => rows.includes(`'${name}'`)),
  );
  // The dump already holds the rows that triggers wrote, so they must not fire again.
  await sql(url, `SET session_replication_role = replica; ${rows}`);
  return url;
}

export const releasedDid = (name: string) => `did:privy:fictional0${name}`;

/** A caller in one of the released sessions, or in a new one. */
export async function sessionOf(api, name: string, sessionId = `${name}-open`, claims = {}) {
  const did = releasedDid(name);
  return api.as({ "Access-Token": await api.stack.sandbox.mintToken({ did, sessionId, claims }) }, did);
}

/** The caller that answers.json names with `as`, and perhaps a `session` and its `cookie`. */
export async function callerOf(api, { as, session, cookie }) {
  if (as === "key" || as === "anonymous") return api[as];
  return (await sessionOf(api, as, session)).with(cookie ? { Cookie: cookie } : {});
}
