// The checks that the start, every new connection, readiness and `doctor` all share.
import pg from "pg";
import { UnfitDatabaseError } from "./errors";
import { LAST_MIGRATION, TABLES } from "../catalogue.gen";
import { locateSchema, type SchemaLocation } from "./schema-location";

export interface ServerFacts {
  version: number;
  encoding: string;
  read_only: boolean;
  is_standby: boolean;
  process_id: number;
  /** Asked for because reading it fails in a date style that we can't use. */
  now: Date;
  /** The most connections that this role may have to this database, if either has a limit. */
  connection_limit: number | null;
}

const OLDEST_VERSION = 15;

const SERVER_FACTS = `
  SELECT current_setting('server_version_num')::int / 10000 AS version, current_setting('server_encoding') AS encoding,
         current_setting('transaction_read_only')::bool AS read_only, pg_is_in_recovery() AS is_standby,
         pg_backend_pid() AS process_id, now(),
         (SELECT least(nullif(rolconnlimit, -1), nullif(datconnlimit, -1)) FROM pg_roles, pg_database
          WHERE rolname = session_user AND NOT rolsuper AND datname = current_database()) AS connection_limit`;

const MISSING_RIGHTS = `
  WITH ours AS (
    SELECT c.oid, relname FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE nspname = $1 AND relname = ANY ($2::name[] || '_prisma_migrations'::name)
  )
  SELECT 'USAGE on the schema ' || nspname AS what FROM pg_namespace n
  WHERE (nspname = $1 OR n.oid IN (SELECT extnamespace FROM pg_extension WHERE extname IN ('pg_trgm', 'cube')))
    AND NOT has_schema_privilege(n.oid, 'USAGE')
  UNION ALL SELECT privilege || ' on ' || relname FROM ours, unnest(CASE relname
    WHEN '_prisma_migrations' THEN '{SELECT}' WHEN 'audit_log' THEN '{SELECT,INSERT}'
    ELSE '{SELECT,INSERT,UPDATE,DELETE}'::text[] END) AS privilege WHERE NOT has_table_privilege(oid, privilege)
  UNION ALL SELECT 'a way past row-level security on ' || relname FROM ours WHERE row_security_active(oid)
  UNION ALL SELECT 'USAGE on ' || s.relname FROM ours
    JOIN pg_depend ON refobjid = ours.oid AND refclassid = 'pg_class'::regclass AND classid = refclassid
    JOIN pg_class s ON s.oid = objid
    WHERE CASE WHEN relkind = 'S' THEN NOT has_sequence_privilege(s.oid, 'USAGE,UPDATE') END
  UNION ALL SELECT DISTINCT 'EXECUTE on ' || proname FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
    WHERE (nspname = $1 AND proname IN ('audit_entries_of', 'erase_from_audit_log', 'prune_audit_log')
           OR proname = 'cube' AND n.oid = (SELECT extnamespace FROM pg_extension WHERE extname = 'cube'))
      AND NOT has_function_privilege(p.oid, 'EXECUTE')`;

/** Throws unless this server could hold the data, migrated or not. */
export async function checkServer(client: pg.ClientBase): Promise<ServerFacts> {
  const facts = (await client.query<ServerFacts>(SERVER_FACTS)).rows[0] as ServerFacts;
  if (!["UTF8", "SQL_ASCII"].includes(facts.encoding)) {
    throw new UnfitDatabaseError(
      `The database's encoding is ${facts.encoding}, which can't hold every name. Create one with ENCODING 'UTF8'.`,
    );
  }
  // Not even reads may go to a standby, which may not yet know of a revocation.
  if (facts.read_only) {
    const fix = facts.is_standby
      ? "Point DATABASE_URL at the primary server."
      : "Turn off default_transaction_read_only, which a provider may set when the disk is full.";
    throw new UnfitDatabaseError(`The database is read-only. ${fix}`, { isPublic: true });
  }
  return facts;
}

/** Makes PostgreSQL write a small temporary file, which needs no right and leaves nothing behind. */
export async function checkDisk(client: pg.ClientBase): Promise<void> {
  await client.query(
    "SELECT set_config('work_mem', '64kB', true); SELECT count(*) FROM generate_series(1, 5000)",
  );
}

/** What may work, but is not supported. */
export function unsupported({ version, encoding }: ServerFacts): string[] {
  return [
    version < OLDEST_VERSION &&
      `The database is PostgreSQL ${version}. Upgrade to ${OLDEST_VERSION} or later.`,
    encoding !== "UTF8" && `The database's encoding is ${encoding}. Create one with ENCODING 'UTF8'.`,
  ].filter((fault) => fault !== false);
}

/** What works, but that an operator should change. */
export function remarksOn(
  { connection_limit: limit }: ServerFacts,
  location: SchemaLocation,
  poolSize: number,
): string[] {
  const { schema, insteadOf } = location;
  return [
    insteadOf !== undefined &&
      `The tables are in the schema ${schema}, where an earlier release put them, and not in ${insteadOf}. Set ?schema=${schema}.`,
    limit !== null &&
      limit < poolSize &&
      `The database allows this role ${limit} connections, and each server opens up to ${poolSize}. Set ?connection_limit=${limit}, or less if they are shared.`,
  ].filter((remark) => remark !== false);
}

/** Points a connection at the tables, and throws unless every request could work through it. */
export async function prepareToServe(
  client: pg.ClientBase,
  namedSchema: string | undefined,
): Promise<SchemaLocation & { isPooled: boolean }> {
  // A pooler makes up the process ID that it tells its client, and may run our next statement in another session.
  const isPooled = (await checkServer(client)).process_id !== (client as { processID?: number }).processID;
  const location = await locateSchema(client, namedSchema);
  await checkRights(client, location);
  await checkMigrated(client, location);
  if (location.isOnPath) return { ...location, isPooled };

  if (isPooled) {
    throw new UnfitDatabaseError(
      "Through a pooler, the role's own search_path must find the tables and extensions. " +
        `As that role, run this and restart the pooler: ALTER ROLE CURRENT_USER SET search_path = ${location.searchPath}`,
    );
  }
  await client.query(`SET search_path = ${location.searchPath}`);
  return { ...location, isPooled };
}

export async function checkRights(client: pg.ClientBase, { schema }: SchemaLocation): Promise<void> {
  const { rows } = await client.query<{ what: string }>(MISSING_RIGHTS, [schema, TABLES]);
  const missing = rows.map(({ what }) => what);
  if (missing.length === 0) return;
  const more = missing.length > 3 ? ` and ${missing.length - 3} more` : "";
  const fix = missing.every((what) => what.includes("row-level"))
    ? "Run ALTER TABLE name DISABLE ROW LEVEL SECURITY for each, or give the role BYPASSRLS."
    : "Give it the grants in docs/database.md.";
  throw new UnfitDatabaseError(
    `The role in DATABASE_URL lacks ${missing.slice(0, 3).join(", ")}${more}. ${fix}`,
  );
}

export interface HistoryRow {
  migration_name: string;
  checksum: string;
  finished: boolean;
}

/** Prisma's record of migrations, less those that were rolled back. */
export async function readHistory(client: pg.ClientBase, { schema }: SchemaLocation): Promise<HistoryRow[]> {
  const table = `${pg.escapeIdentifier(schema)}._prisma_migrations`;
  if ((await client.query("SELECT WHERE to_regclass($1) IS NOT NULL", [table])).rowCount === 0) return [];
  const history = `SELECT migration_name, checksum, finished_at IS NOT NULL AS finished FROM ${table} WHERE rolled_back_at IS NULL`;
  return (await client.query<HistoryRow>(history)).rows;
}

async function checkMigrated(client: pg.ClientBase, location: SchemaLocation): Promise<void> {
  const history = await readHistory(client, location);
  if (history.some((row) => row.finished && row.migration_name === LAST_MIGRATION)) return;
  throw new UnfitDatabaseError("The database is not migrated for this version. Run `sfluv migrate`.", {
    isPublic: true,
  });
}
