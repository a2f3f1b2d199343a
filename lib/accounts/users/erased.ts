import { query, sql } from "@/lib/platform/db/query";

/**
 * Whether the user `u` was erased and has not come back. The sweep can remove the session that shows a return, and
 * retention its entry, so either counts.
 */
export const STILL_ERASED = sql`(u.erased_at IS NOT NULL
  AND NOT EXISTS (SELECT FROM sessions WHERE user_id = u.id AND admitted AND created_at > u.erased_at OFFSET 0)
  AND NOT EXISTS (SELECT FROM audit_log WHERE actor = u.id AND action = 'session.start' AND at > u.erased_at OFFSET 0))`;

export async function erasedAt(did: string): Promise<string | undefined> {
  const [row] = await query<{ erased_at: Date }>(
    sql`SELECT erased_at FROM users u WHERE id = ${did} AND ${STILL_ERASED}`,
  );
  return row?.erased_at.toISOString();
}
