import { randomUUID } from "node:crypto";
import pg from "pg";
import { checkRights, checkServer, readHistory } from "@/lib/platform/db/preflight";
import { locateSchema, type SchemaLocation, rememberLocation } from "@/lib/platform/db/schema-location";
import { databaseSettings } from "@/lib/platform/db/url";
import { CommandError, isExplained, messageOf } from "../errors";
import { withConnection } from "./connect";
import { checkMayMigrate, checksum, type Migration, pendingMigrations, readMigrations } from "./pending";

/** The number that Prisma's own tools lock, so that they and we wait for each other. */
const PRISMA_LOCK = 72_707_369;

const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

async function prepareSchema(client: pg.Client, location: SchemaLocation): Promise<void> {
  // Even with IF NOT EXISTS, creating a schema needs a right that the owner of an existing one may lack.
  const found = await client.query("SELECT FROM pg_namespace WHERE nspname = $1", [location.schema]);
  if (found.rowCount === 0) await client.query(`CREATE SCHEMA ${pg.escapeIdentifier(location.schema)}`);
  await client.query(`SET LOCAL search_path = ${location.searchPath}`);
  // A migration must fail, and not skip the rows that a policy hides.
  await client.query("SET LOCAL row_security = off");
  await client.query(CREATE_HISTORY);
  await rememberLocation(client, location);
}

async function applyNext(
  client: pg.Client,
  schema: string | undefined,
  migrations: Migration[],
): Promise<Migration | undefined> {
  await client.query("BEGIN ISOLATION LEVEL READ COMMITTED");
  // The second setting frees the lock if our machine vanishes without closing the connection.
  await client.query(
    "SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = '60s'",
  );
  await client.query(`SELECT pg_advisory_xact_lock(${PRISMA_LOCK})`);
  const location = await locateSchema(client, schema);
  const history = await readHistory(client, location).catch(async (error: unknown) => {
    await client.query("ROLLBACK");
    await checkRights(client, location);
    throw error;
  });
  const pending = pendingMigrations(history, migrations);
  const [next] = pending;
  // With nothing pending, a role that may only read and write rows has all the rights that this takes.
  if (next) {
    await checkMayMigrate(client, location, pending);
    await prepareSchema(client, location);
    await client.query(next.sql).catch((error: unknown) => {
      throw new CommandError(`The migration ${next.name} failed and changed nothing: ${messageOf(error)}`);
    });
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum(next), next.name],
    );
  }
  await client.query("COMMIT");
  return next;
}

/**
 * Applies what is pending and returns the names. Each migration shares one transaction with its lock and its
 * history row. Prisma's engine would hold a session lock, which PgBouncer's transaction mode strands, and
 * after a kill would leave a "failed" row for an operator to clear.
 */
export function migrate(url: string, migrations: Migration[] = readMigrations()): Promise<string[]> {
  return withConnection(url, async (client) => {
    await checkServer(client);
    const { schema } = databaseSettings(url);
    const names: string[] = [];
    for (let next; (next = await applyNext(client, schema, migrations));) names.push(next.name);
    return names;
  }).catch((error: unknown) => {
    throw isExplained(error) ? error : new CommandError(`Migrating failed: ${messageOf(error)}`);
  });
}
