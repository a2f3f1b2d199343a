import { giveUpAccess } from "@/lib/auth/access-lock";
import type { Caller, UserCaller } from "@/lib/auth/caller";
import { lapse } from "@/lib/auth/session/limits";
import { endSessions } from "@/lib/auth/session/store";
import type { Session as SessionRow } from "@/lib/platform/db/generated/client";
import { type Page, type Paging, slice, toPage } from "@/lib/platform/db/paging";
import { allOf, query, sql } from "@/lib/platform/db/query";
import { notFound } from "@/lib/platform/problem";
import type { Session } from "./schemas";

/** The sessions that could still make a request, newest first. */
export async function listSessions(
  caller: Caller & { signedInRecently?: boolean },
  did: string,
  paging: Paging,
): Promise<Page<Session>> {
  const { skip, take } = slice(paging);
  const rows = await query<SessionRow>(sql`
    SELECT * FROM sessions s
    WHERE user_id = ${did} AND admitted AND ended_at IS NULL AND ${lapse()} IS NULL AND (refreshable OR token_expires_at > now())
      AND ${allOf(paging.cursor && sql`seq < ${paging.cursor.id}`)}
    ORDER BY seq DESC OFFSET ${skip} LIMIT ${take}`);
  return toPage(
    rows,
    paging,
    ({ seq }) => ({ id: Number(seq) }),
    ({ id, device, address, created_at, last_used_at }) => ({
      id,
      device,
      address,
      created_at: created_at.toISOString(),
      last_used_at: last_used_at.toISOString(),
      current: id === caller.sessionId,
      ...(id === caller.sessionId && { signed_in_recently: caller.signedInRecently }),
    }),
  );
}

/** Ending a session twice is no error. Someone else's is not found. */
export function endOwnSession(caller: UserCaller, id: string): Promise<void> {
  const which = { id, user_id: caller.userDid };
  return giveUpAccess(caller, async (tx) => {
    if ((await tx.session.count({ where: which })) === 0) throw notFound("session of yours");
    await endSessions(tx, caller, which, "user");
  });
}
