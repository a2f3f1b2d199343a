import type { Caller, UserCaller } from "@/lib/auth/caller";
import { endSessions } from "@/lib/auth/sessions";
import { db } from "@/lib/db/client";
import { type Page, type Paging, slice, toPage } from "@/lib/db/paging";
import { notFound } from "@/lib/problem";
import type { Session } from "./schemas";

/** The sessions that could still make a request, newest first. */
export async function listSessions(caller: Caller, did: string, paging: Paging): Promise<Page<Session>> {
  const rows = await db().session.findMany({
    where: {
      user_id: did,
      ended_at: null,
      OR: [{ refreshable: true }, { token_expires_at: { gt: new Date() } }],
      seq: { lt: paging.cursor?.id },
    },
    orderBy: { seq: "desc" },
    ...slice(paging),
  });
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
    }),
  );
}

/** Ending a session twice is no error. Someone else's is not found. */
export function endOwnSession(caller: UserCaller, id: string): Promise<void> {
  const which = { id, user_id: caller.userDid };
  return db().$transaction(async (tx) => {
    if ((await tx.session.count({ where: which })) === 0) throw notFound("session of yours");
    await endSessions(tx, caller, which, "user");
  });
}
