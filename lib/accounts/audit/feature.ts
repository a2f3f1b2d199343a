import type { Tx } from "@/lib/platform/db/client";
import { query, sql, type Sql } from "@/lib/platform/db/query";
import type { Erasure, Feature } from "@/lib/platform/feature";

const ENTRIES_PER_STATEMENT = 10_000;
const ENTRIES_PER_PART = 2000;

export const auditLog: Feature = {
  paths: { "Keys and audit": ["/admin/audit"] },
  tables: ["audit_log", "audit_subjects", "audit_feed"],
  scopes: { "audit:read": "Read the audit log, with who did what and from which address" },
  auditActions: { "audit.prune": "Old entries removed" },
  export: {
    audit_entries: {
      about: "Entries about them, and those by them. Other people's details are left out.",
      rows: entriesInParts,
    },
  },
  erase,
};

/** Finds where each part begins and ends first, since a LIMIT would gather and sort all of the entries for every part. */
async function* entriesInParts(did: string): AsyncGenerator<Sql, void> {
  const parts = await query<{ first: string; last: string }>(sql`
    SELECT min(id)::text AS first, max(id)::text AS last
    FROM (SELECT id, row_number() OVER (ORDER BY id) - 1 AS n FROM audit_entries_of(${did})) numbered
    GROUP BY n / ${ENTRIES_PER_PART} ORDER BY min(id)`);
  for (const { first, last } of parts) {
    yield sql`
      SELECT id, at, action, actor IS NOT DISTINCT FROM ${did} AND key IS NULL AS by_you,
             CASE WHEN by_them AND key IS NULL THEN address END AS address, CASE WHEN about_them THEN target END AS target,
             CASE WHEN about_them AND NOT EXISTS (SELECT FROM audit_subjects WHERE entry_id = id AND user_id <> ${did})
               THEN changes - 'owner_id' END AS changes
      FROM audit_entries_of(${did}) theirs JOIN audit_log entry USING (id)
      WHERE theirs.id BETWEEN ${first} AND ${last} AND entry.id BETWEEN ${first} AND ${last}
        AND (about_them OR key IS NULL)
      ORDER BY id`;
  }
}

/** An admin who has imported large files has an entry for each row. */
async function erase(tx: Tx, { did, by: { userDid, key, meta } }: Erasure): Promise<void> {
  for (let count = ENTRIES_PER_STATEMENT; count === ENTRIES_PER_STATEMENT;) {
    const [row] = await tx.$queryRaw<{ count: number }[]>`
      SELECT erase_from_audit_log(${did}, ${ENTRIES_PER_STATEMENT}::int, ${userDid}, ${key?.id ?? null},
                                  ${key?.name ?? null}, ${meta.requestId}) AS count`;
    count = row?.count ?? 0;
  }
  await tx.auditSubject.deleteMany({ where: { user_id: did } });
}
