// What ends a session with no change to its row. These fragments call the `sessions` table `s`.
import { config } from "@/lib/platform/config";
import { sql, type Sql } from "@/lib/platform/db/query";

export type EndedBy = "user" | "admin" | "idleness" | "age";

/** Null if no admin has ever signed everyone out. */
export const EVERYONE_SIGNED_OUT_AT = sql`(SELECT at FROM everyone_signed_out)`;

/** The earliest that we know the session to have existed. */
export const BEGAN_AT = sql`least(s.created_at, s.first_issued_at)`;

/** The limit that the session has passed, or null. A limit that is off is null, and so never reached. */
export function timeout(): Sql {
  const { sessionIdleMinutes, sessionMaxHours } = config();
  return sql`CASE
    WHEN s.created_at < now() - make_interval(hours => ${sessionMaxHours || null}) THEN 'age'
    WHEN s.last_used_at < now() - make_interval(mins => ${sessionIdleMinutes || null}) THEN 'idleness' END`;
}

/** Why a session that is not marked as ended is over all the same, or null. */
export function lapse(): Sql {
  return sql`CASE WHEN ${BEGAN_AT} <= ${EVERYONE_SIGNED_OUT_AT} THEN 'admin' ELSE ${timeout()} END`;
}

/** Last use is written at most once a minute, or 60 times in a shorter idle limit, so that a request is not a write. */
export function lastUseIsStale(): Sql {
  const seconds = Math.min(config().sessionIdleMinutes || Infinity, 60);
  return sql`s.last_used_at < now() - make_interval(secs => ${seconds})`;
}
