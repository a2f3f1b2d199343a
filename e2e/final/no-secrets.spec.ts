import { readFileSync } from "node:fs";
import { everythingKept, sql } from "../support/run";
import { expect, test } from "../support/test";

const TOKEN_OR_MANAGED_KEY = /eyJ[\w-]{8,}\.[\w-]{8,}\.|sfluv_[\w-]{40,}/;

async function dump(databaseUrl: string) {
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

test("no log and no database of this run holds a token or a key", async () => {
  const { secrets, logFiles, databaseUrls } = await everythingKept();
  const leaks = (text: string) =>
    text
      .split("\n")
      .filter((line) => TOKEN_OR_MANAGED_KEY.test(line) || secrets.some((secret) => line.includes(secret)));
  expect(leaks(`clean\npassword=${secrets[0]}`)).toHaveLength(1);

  for (const file of logFiles) expect(leaks(readFileSync(file, "utf8")), file).toEqual([]);
  for (const url of databaseUrls) expect(leaks(await dump(url)), new URL(url).pathname).toEqual([]);
});
