import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type pg from "pg";
import type { HistoryRow } from "@/lib/platform/db/preflight";
import type { SchemaLocation } from "@/lib/platform/db/schema-location";
import { CommandError } from "../errors";
import { inPackage } from "../package-root";

export interface Migration {
  name: string;
  sql: string;
}

export const MIGRATIONS_FOLDER = inPackage("prisma", "migrations");

export function readMigrations(): Migration[] {
  return readdirSync(MIGRATIONS_FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => ({ name, sql: readFileSync(join(MIGRATIONS_FOLDER, name, "migration.sql"), "utf8") }));
}

export function checksum({ sql }: Migration, lineEnding = "\n"): string {
  return createHash("sha256").update(sql.replace(/\r?\n/g, lineEnding)).digest("hex");
}

/** Applied migrations that we don't know are allowed: an older instance may restart during an upgrade. */
export function pendingMigrations(history: HistoryRow[], migrations: Migration[]): Migration[] {
  const failed = history.find(({ finished }) => !finished)?.migration_name;
  if (failed) {
    throw new CommandError(
      `_prisma_migrations says that ${failed} failed, so part of it may be applied. Undo or finish it by hand, ` +
        "then set rolled_back_at or finished_at in its row, as `prisma migrate resolve` does.",
    );
  }
  const applied = new Map(history.map((row) => [row.migration_name, row.checksum]));
  // Prisma records the checksum of the file as it was checked out, which on Windows has other line endings.
  const edited = migrations.find(
    (one) => ![undefined, checksum(one), checksum(one, "\r\n")].includes(applied.get(one.name)),
  );
  if (edited) {
    throw new CommandError(
      `The migration ${edited.name} was edited after this database applied it. ` +
        "Restore the file, and put the change in a new migration.",
    );
  }
  return migrations.filter(({ name }) => !applied.has(name));
}

const MAY_MIGRATE = `
  SELECT coalesce((SELECT has_schema_privilege(oid, 'CREATE') FROM pg_namespace WHERE nspname = $1), may_create)
           AND NOT EXISTS (SELECT FROM pg_tables WHERE schemaname = $1 AND tablename = '_prisma_migrations'
                           AND NOT pg_has_role(tableowner, 'USAGE')) AS may_alter,
         ARRAY(SELECT name FROM unnest($2::text[]) name EXCEPT SELECT name FROM pg_available_extensions) AS unavailable,
         ARRAY(SELECT name FROM unnest($2::text[]) name WHERE NOT may_create EXCEPT SELECT extname FROM pg_extension) AS barred
  FROM has_database_privilege(current_database(), 'CREATE') AS may_create`;

/** Throws unless this role, on this server, can apply these migrations. */
export async function checkMayMigrate(
  client: pg.Client,
  { schema, clashes }: SchemaLocation,
  pending: Migration[],
): Promise<void> {
  if (clashes.length > 0) {
    throw new CommandError(
      `The schema ${schema} already has another app's ${clashes.join(", ")}. Give ours a schema of their own, as with ?schema=sfluv in DATABASE_URL.`,
    );
  }
  const extensions = pending.flatMap(
    ({ sql }) => sql.match(/(?<=CREATE EXTENSION IF NOT EXISTS )\w+/g) ?? [],
  );
  type Row = { may_alter: boolean; unavailable: string[]; barred: string[] };
  const { may_alter, unavailable, barred } = (await client.query<Row>(MAY_MIGRATE, [schema, extensions]))
    .rows[0] as Row;
  if (unavailable.length > 0) {
    throw new CommandError(
      `The migrations need the extensions ${unavailable.join(", ")}. Install PostgreSQL's contrib package.`,
    );
  }
  if (may_alter && barred.length === 0) return;
  const cause = may_alter ? `create the extensions ${barred.join(", ")}` : `change the schema ${schema}`;
  throw new CommandError(
    `Migrations are pending, and the role in DATABASE_URL may not ${cause}. Run \`sfluv migrate\` as the database's owner.`,
  );
}
