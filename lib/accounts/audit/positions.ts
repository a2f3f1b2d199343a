// An entry's ID is drawn before its transaction commits, so a reader who went by IDs would pass over a slow one.
// An entry therefore gets its position in the feed afterwards, from whoever next reads or sweeps. Only those take
// turns, never the writers. Positions are ordinary data, unlike transaction IDs, so they survive a dump.
import { transaction } from "@/lib/platform/db/client";
import { literal, query, sql } from "@/lib/platform/db/query";

const ENTRIES_PER_BATCH = 2000;
const BATCHES_PER_SWEEP = 250;

/** Gives the oldest waiting entries their positions, and says whether more may be waiting. */
export async function placeEntries(): Promise<boolean> {
  const waiting = sql`SELECT entry_id FROM audit_feed WHERE position IS NULL ORDER BY entry_id`;
  if ((await query(sql`${waiting} LIMIT 1`)).length === 0) return false;
  return transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('sfluv.feed'))`;
    const placed = await tx.$executeRaw`
      WITH batch AS (SELECT ARRAY(${waiting} LIMIT ${literal(ENTRIES_PER_BATCH)}) AS ids)
      UPDATE audit_feed SET position = (SELECT coalesce(max(position), 0) FROM audit_feed) + n
      FROM unnest((SELECT ids FROM batch)) WITH ORDINALITY AS _ (id, n) WHERE entry_id = id`;
    return placed === ENTRIES_PER_BATCH;
  });
}

/** The last position whose entry retention has removed, or 0. */
export const LAST_REMOVED = sql`(SELECT coalesce(max(position), 0) FROM audit_feed WHERE action = '')`;

/** Leaves a reader little to place, and keeps only the last of the removed entries' rows. */
export async function sweepFeed(): Promise<void> {
  for (let batch = 0; batch < BATCHES_PER_SWEEP && (await placeEntries()); batch++);
  await query(sql`DELETE FROM audit_feed WHERE action = '' AND position < ${LAST_REMOVED}`);
}
