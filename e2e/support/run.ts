// What one run of the tests shares: a folder and a PostgreSQL, both kept until they have been searched for secrets.
import { equal } from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { makeFolder } from "@/server/data-folder";
import { withConnection, withDatabaseName } from "@/server/database/connect";

export const TEMPLATE = "migrated";

export function beginRun({ folder, url }: { folder: string; url: string }) {
  makeFolder(join(folder, "logs"));
  appendFileSync(join(folder, "secrets"), "");
  process.env.SFLUV_TEST_RUN = JSON.stringify({ folder, url });
}

function run(): { folder: string; url: string } {
  if (!process.env.SFLUV_TEST_RUN)
    throw new Error("Run this through Vitest or Playwright, which start the database.");
  return JSON.parse(process.env.SFLUV_TEST_RUN);
}

const unique = () => randomUUID().replaceAll("-", "");

export function newFolder() {
  const folder = join(run().folder, "folders", unique());
  makeFolder(folder);
  return folder;
}

export function newLogFile() {
  return join(run().folder, "logs", `${unique()}.log`);
}

export async function sql(databaseUrl: string, text: string, params?: unknown[]) {
  return (await withConnection(databaseUrl, (client) => client.query(text, params))).rows;
}

export async function newDatabase({ migrated = true } = {}) {
  const name = `test_${unique()}`;
  await sql(
    run().url,
    `CREATE DATABASE ${name} TEMPLATE ${migrated ? TEMPLATE : "template0"} STRATEGY FILE_COPY`,
  );
  return withDatabaseName(run().url, name);
}

/** A test may put a proxy in front of the database, so the run's own password identifies it, not the port. */
export function refuseForeignDatabase(databaseUrl: string) {
  const url = new URL(databaseUrl);
  if (url.hostname === "127.0.0.1" && url.password === new URL(run().url).password) return;
  throw new Error("Tests use only a database that they created. Get one from newDatabase().");
}

/** Adds a value to those that must appear in no log and no database. */
export function rememberSecret(secret: string) {
  appendFileSync(join(run().folder, "secrets"), `${secret}\n`);
}

async function everythingKept() {
  const { folder, url } = run();
  const databases = await sql(url, "SELECT datname FROM pg_database WHERE datname LIKE 'test\\_%'");
  return {
    secrets: [
      new URL(url).password,
      ...readFileSync(join(folder, "secrets"), "utf8").split("\n").filter(Boolean),
    ],
    logFiles: [
      join(folder, "postgres.log"),
      ...readdirSync(join(folder, "logs")).map((name) => join(folder, "logs", name)),
    ],
    databaseUrls: databases.map(({ datname }) => withDatabaseName(url, datname)),
  };
}

const TOKEN_OR_MANAGED_KEY = /eyJ[\w-]{8,}\.[\w-]{8,}\.|sfluv_[\w-]{40,}/;

/** The lines that hold a token or a key, in any log or database of this run. */
export async function leakedSecrets() {
  const { secrets, logFiles, databaseUrls } = await everythingKept();
  const leaks = (text: string) =>
    text
      .split("\n")
      .filter((line) => TOKEN_OR_MANAGED_KEY.test(line) || secrets.some((secret) => line.includes(secret)));
  equal(leaks(`clean\npassword=${secrets[0]}`).length, 1, "The search must find a secret that is there.");

  const found = logFiles.flatMap((file) => leaks(readFileSync(file, "utf8")));
  for (const url of databaseUrls) found.push(...leaks(await dump(url)));
  return found;
}

/** Every row of every table, as text. */
export async function dump(databaseUrl: string) {
  const tables = await sql(
    databaseUrl,
    "SELECT quote_ident(tablename) AS name FROM pg_tables WHERE schemaname = 'public'",
  );
  if (tables.length === 0) return "";
  const rows = await sql(
    databaseUrl,
    tables.map(({ name }) => `SELECT t::text AS row FROM ${name} t`).join(" UNION ALL "),
  );
  return rows.map(({ row }) => row).join("\n");
}
