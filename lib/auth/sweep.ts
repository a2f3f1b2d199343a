import { query, sql } from "@/lib/db/query";
import { log } from "@/lib/log";
import { processWide } from "@/lib/process-wide";

const SWEEP_GAP_MS = 60_000;
const SESSIONS_PER_SWEEP = 10_000;

const sweeper = processWide("sweeper", () => ({ lastRunAt: -Infinity }));

/** Rides on requests instead of a timer: rows pile up only while requests arrive, and nothing needs stopping. */
export function sweepIfDue(): void {
  if (performance.now() - sweeper.lastRunAt < SWEEP_GAP_MS) return;
  sweeper.lastRunAt = performance.now();
  sweep().catch((err: unknown) => log.warn({ err }, "Expired rows could not be cleaned up"));
}

/**
 * An ended session with a `sid` is kept for ever, since Privy may go on issuing tokens for it and only the row
 * refuses them. One without can go once its only token has expired, with a day's margin for differing clocks.
 */
async function sweep(): Promise<void> {
  await query(sql`
    WITH old_failures AS (
      DELETE FROM key_failures WHERE address IN (
        SELECT address FROM key_failures WHERE resets_at < now() FOR UPDATE SKIP LOCKED)
    )
    DELETE FROM sessions WHERE id = ANY (ARRAY(
      SELECT id FROM sessions
      WHERE (NOT refreshable AND token_expires_at < now() - interval '1 day')
         OR (refreshable AND ended_at IS NULL AND token_expires_at < now() - interval '90 days')
      LIMIT ${SESSIONS_PER_SWEEP} FOR UPDATE SKIP LOCKED))`);
}
