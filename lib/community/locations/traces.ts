// What reads location_traces, which says whose each private value is. A trigger writes it.
import type { Tx } from "@/lib/platform/db/client";
import { sql, type Sql } from "@/lib/platform/db/query";
import { BLANK_PRIVATE_FIELDS } from "./rows";
import type { LocationFields } from "./schemas";

/** Each location that they have owned or that has held a value of theirs, with what it held. */
const placesOf = (did: string): Sql => sql`
  SELECT location_id, digest FROM location_traces WHERE user_id = ${did}
  UNION SELECT t.location_id, t.digest FROM (
    SELECT digest, array_agg(location_id) AS ids FROM location_traces
    WHERE user_id = ${did} AND digest NOT IN ('owner', 'any') GROUP BY digest
  ) AS theirs, traces_of(theirs.digest, ids, NULL) t`;

/** Call this before locking the user, as other writes do. An import that is copying their values holds their traces. */
export async function lockLocationsOf(tx: Tx, did: string): Promise<void> {
  await tx.$executeRaw`
    SELECT FROM locations WHERE id = ANY (ARRAY(SELECT location_id FROM (${placesOf(did)}) t))
    ORDER BY id FOR UPDATE`;
  await tx.$executeRaw`SELECT FROM location_traces WHERE user_id = ${did} FOR UPDATE`;
}

export async function eraseFromLocations(tx: Tx, did: string): Promise<void> {
  const revision = { increment: 1 };
  const leftBehind = await tx.$queryRaw<{ id: number; fields: string[] }[]>`
    SELECT l.id, array_agg(field) AS fields
    FROM (${placesOf(did)}) t JOIN locations l ON l.id = location_id, private_digests(to_jsonb(l)) held
    WHERE owner_id IS NULL AND held.digest = t.digest GROUP BY l.id`;
  for (const { id, fields } of leftBehind) {
    const blanks = Object.entries(BLANK_PRIVATE_FIELDS).filter(([field]) => fields.includes(field));
    await tx.location.update({ where: { id }, data: { ...Object.fromEntries(blanks), revision } });
  }
  await tx.location.updateMany({
    where: { owner_id: did, approval: true },
    data: { ...BLANK_PRIVATE_FIELDS, revision },
  });
  await tx.location.deleteMany({ where: { owner_id: did } });
  await tx.formerLocation.deleteMany({ where: { user_id: did } });
  // The traces stay, with no name, so that no file can bring these values back.
  await tx.locationTrace.updateMany({ where: { user_id: did }, data: { user_id: null } });
}

interface Origin {
  /** The row's ID in the file, and that of the stored location that it would change. */
  ids: (number | undefined)[];
  key: string | undefined;
  /** The owner whom the file names. */
  from: unknown;
  /** The owner who would receive the values, unless the file is trusted to say whose they are. */
  to?: string | null;
  review_note?: string;
}

/** The rows of a file that hold an erased value, or one that is not their receiver's. schema.prisma says what a trace is. */
export async function findWithheld<Row extends { fields: LocationFields; approval: boolean | undefined }>(
  tx: Tx,
  rows: Row[],
  originOf: (row: Row) => Origin,
): Promise<Set<Row>> {
  const given = rows.map((row, n) => ({ n, approval: row.approval, ...row.fields, ...originOf(row) }));
  const found = await tx.$queryRaw<{ n: number }[]>`
    SELECT n FROM jsonb_array_elements(${JSON.stringify(given)}::jsonb) AS cells,
      jsonb_to_record(cells) AS _ (n int, ids int[], key text, "from" text, "to" text, approval boolean)
    WHERE (SELECT erased_at FROM users WHERE id = "from") IS NOT NULL OR EXISTS (
      SELECT FROM private_digests(cells) held, traces_of(held.digest, ids, key) WHERE user_id IS DISTINCT FROM 'nobody'
      GROUP BY field HAVING bool_or(user_id = coalesce("to", user_id)) IS NOT TRUE
    ) OR EXISTS (
      SELECT FROM (SELECT * FROM location_traces WHERE location_id = ANY (ids) OR match_key = key FOR SHARE) AS t
      GROUP BY digest HAVING CASE digest
        WHEN 'owner' THEN bool_or(user_id IS NULL AND approval IS NOT TRUE AND location_id = ids[1] AND match_key = key
                                  AND (SELECT id FROM locations WHERE id = location_id) IS NULL)
        WHEN 'any' THEN bool_or(user_id IS NULL) AND EXISTS (SELECT FROM private_digests(cells)) END)`;
  return new Set(found.flatMap(({ n }) => rows[n] ?? []));
}
