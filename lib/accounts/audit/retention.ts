import { lapse } from "@/lib/auth/session/limits";
import { config } from "@/lib/platform/config";
import { query, sql } from "@/lib/platform/db/query";

const ROWS_PER_BATCH = 2000;
const BATCHES_PER_RUN = 25;

/** Each batch is a short transaction that locks only old rows, so no request waits for it. */
export async function applyRetention(): Promise<void> {
  const days = config().auditRetentionDays;
  if (days === 0) return;
  const cutOff = sql`now() - make_interval(days => ${days})`;

  await query(sql`
    UPDATE sessions SET device = '', address = '' WHERE id = ANY (ARRAY(
      SELECT id FROM sessions WHERE ended_at < ${cutOff} AND address <> '' LIMIT ${ROWS_PER_BATCH} FOR UPDATE SKIP LOCKED))`);

  // A session that has timed out is marked as ended only when it is next used.
  await query(sql`
    UPDATE sessions SET device = '', address = '' WHERE id = ANY (ARRAY(
      SELECT id FROM sessions s
      WHERE refreshable AND ended_at IS NULL AND token_expires_at < ${cutOff} AND address <> '' AND ${lapse()} IS NOT NULL
      LIMIT ${ROWS_PER_BATCH} FOR UPDATE OF s SKIP LOCKED))`);

  // Each batch leaves an entry, so a log that is keeping up is pruned once a day and not once a minute.
  const due = await query(sql`
    SELECT WHERE (SELECT min(at) FROM audit_log) < ${cutOff} - CASE
      WHEN EXISTS (SELECT FROM audit_log WHERE action = 'audit.prune' AND at > now() - interval '1 day')
      THEN interval '1 day' ELSE interval '0' END`);
  for (let batch = 0; due.length > 0 && batch < BATCHES_PER_RUN; batch++) {
    const [row] = await query<{ removed: number }>(
      sql`SELECT prune_audit_log(${days}, ${ROWS_PER_BATCH}) AS removed`,
    );
    await query(sql`DELETE FROM audit_subjects WHERE entry_id < (SELECT min(id) FROM audit_log)`);
    if (row?.removed !== ROWS_PER_BATCH) return;
  }
}
