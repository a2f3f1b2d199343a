import pg from "pg";
import { sql } from "../support/run";

/** Moves each time that is compared with the clock to 2020 or 2984, keeping its meaning. */
export const stopTheClocks = (url: string) =>
  sql(
    url,
    `UPDATE users SET signed_out_at = '2020-01-01Z' WHERE signed_out_at IS NOT NULL;
     UPDATE users SET identity_issued_at = '2020-01-01Z' WHERE identity_issued_at IS NOT NULL;
     UPDATE sessions SET token_expires_at = '2984-01-01Z';
     UPDATE sessions SET unlocked_at = '2984-01-01Z' WHERE unlocked_at IS NOT NULL;
     UPDATE admin_keys SET expires_at = CASE name WHEN 'Expired' THEN '2020-01-01Z' ELSE '2984-01-01Z' END::timestamptz;
     UPDATE admin_key_secrets SET retires_at = CASE WHEN retires_at > now() THEN '2984-01-01Z' ELSE '2020-01-01Z' END::timestamptz
       WHERE retires_at IS NOT NULL;
     UPDATE events SET expires_at = '2020-01-01Z' WHERE title = 'Fictional past event';
     UPDATE passkey_challenges SET expires_at = '2984-01-01Z';
     UPDATE key_failures SET resets_at = '2020-01-01Z'`,
  );

const TABLES = `
  SELECT relname AS name,
         ARRAY(SELECT quote_ident(attname) FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum) AS columns,
         ARRAY(SELECT confrelid::regclass::text FROM pg_constraint WHERE conrelid = c.oid AND contype = 'f' AND confrelid <> c.oid) AS parents
  FROM pg_class c WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace ORDER BY 1`;

const literal = (value) => (value === null ? "NULL" : pg.escapeLiteral(value).trim());

/** Every row and sequence as SQL, with each table after those that it refers to. */
export async function dumpRows(url: string, release: string) {
  const tables = await sql(url, TABLES);
  const after = (table) => [
    ...tables.filter(({ name }) => table.parents.includes(name)).flatMap(after),
    table,
  ];
  const parts = [
    `-- Fictional data: every row that commit ${release} wrote through its API. It loads on top of that release's migrations.
-- So that no clock changes their meaning, deadlines and the times of sign-outs, unlocks, identity tokens and
-- lapsed sessions were moved into the past or to 2984. Never edit it.`,
    "DELETE FROM _prisma_migrations;",
  ];
  for (const { name, columns } of new Set(tables.flatMap(after))) {
    const rows = await sql(
      url,
      `SELECT ARRAY[${columns.map((one) => `${one}::text`)}] AS cells FROM ${name} t ORDER BY t`,
    );
    if (rows.length === 0) throw new Error(`${name} has no row. Add one in history.ts.`);
    const values = rows.map(({ cells }) => `  (${cells.map(literal).join(", ")})`);
    parts.push(`INSERT INTO ${name} (${columns.join(", ")}) VALUES\n${values.join(",\n")};`);
  }
  const sequences = await sql(url, "SELECT sequencename, last_value FROM pg_sequences ORDER BY 1");
  parts.push(sequences.map((one) => `SELECT setval('${one.sequencename}', ${one.last_value});`).join("\n"));
  return `${parts.join("\n\n")}\n`;
}
