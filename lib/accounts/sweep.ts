import { query, sql } from "@/lib/platform/db/query";
import { lapse } from "@/lib/auth/session/limits";

const SESSIONS_PER_SWEEP = 10_000;

/**
 * An ended session with a `sid` is kept for ever, since Privy may go on issuing tokens for it and only the row
 * refuses them. One without can go once its only token has expired, with a day's margin for differing clocks.
 * An open one is forgotten after 90 days, unless it has lapsed, in which case it is marked as ended and kept, or its
 * user is suspended, in which case it looks idle only because it is refused.
 */
export async function removeExpired(): Promise<void> {
  await query(sql`
    WITH old_failures AS (
      DELETE FROM key_failures WHERE address IN (
        SELECT address FROM key_failures WHERE resets_at < now() FOR UPDATE SKIP LOCKED)
    ), old_challenges AS (
      DELETE FROM passkey_challenges WHERE challenge IN (
        SELECT challenge FROM passkey_challenges WHERE expires_at < now() FOR UPDATE SKIP LOCKED)
    ), old AS (
      SELECT id, CASE WHEN refreshable THEN ${lapse()} END AS lapse FROM sessions s
      WHERE (NOT refreshable AND token_expires_at < now() - interval '1 day')
         OR (refreshable AND ended_at IS NULL AND token_expires_at < now() - interval '90 days'
             AND NOT (SELECT suspended FROM users WHERE id = s.user_id))
      LIMIT ${SESSIONS_PER_SWEEP} FOR UPDATE OF s SKIP LOCKED
    ), lapsed AS (
      UPDATE sessions s SET ended_at = now(), ended_by = old.lapse FROM old
      WHERE s.id = old.id AND s.id = ANY (ARRAY(SELECT id FROM old WHERE lapse IS NOT NULL))
    )
    DELETE FROM sessions WHERE id = ANY (ARRAY(SELECT id FROM old WHERE lapse IS NULL))`);
}
