import { randomUUID } from "node:crypto";
import Bowser from "bowser";
import { audit } from "../audit";
import { transaction, type Tx } from "@/lib/platform/db/client";
import { query, queryPrepared, sql, type Sql } from "@/lib/platform/db/query";
import { searchText } from "@/lib/platform/search";
import { storableTime } from "@/lib/platform/time";
import { anonymous, type Caller, poolForChecks, type RequestMeta, type SessionProof } from "../caller";
import { type EndedBy, lastUseIsStale } from "./limits";
import { GRANTED_SCOPES } from "./state";
import type { VerifiedToken } from "../token/verifier";

/** Where a session signs in from. A request that is refused is no sign-in, and leaves no device or address. */
export interface SignIn {
  userAgent: string | null;
  meta: RequestMeta;
}

/**
 * Creates the session, and its user if they are new. Of racing first requests, one inserts. `isAllowed` records the
 * sign-in too, which saves a second commit. Locking the user shows whether an erasure has overtaken that verdict.
 */
export async function recordSession(
  token: VerifiedToken,
  { did, fingerprint, issuedAt }: SessionProof,
  { userAgent, meta, isAllowed }: SignIn & { isAllowed: boolean },
): Promise<void> {
  const statement = sql`
    WITH new_user AS (
      INSERT INTO users (id, search_text)
      SELECT ${did}, ${searchText(did)} WHERE NOT EXISTS (SELECT FROM users WHERE id = ${did})
      ON CONFLICT DO NOTHING
    ), verdict AS (
      SELECT ${isAllowed} AND ((SELECT erased_at FROM users WHERE id = ${did} FOR KEY SHARE) >= ${issuedAt}) IS NOT TRUE AS admitted
    ), session AS (
      INSERT INTO sessions (id, user_id, fingerprint, refreshable, admitted, device, address, first_issued_at, token_expires_at)
      SELECT ${randomUUID()}, ${did}, ${fingerprint}, ${token.sessionId !== undefined}, admitted,
             CASE WHEN admitted THEN ${describeDevice(userAgent)} ELSE '' END,
             CASE WHEN admitted THEN ${meta.address} ELSE '' END, ${issuedAt}, ${storableTime(token.expiresAt)}
      FROM verdict ON CONFLICT DO NOTHING RETURNING *
    ) ${auditSignIn(meta)}`;
  await queryPrepared("record session", statement);
}

/** For a session whose earlier requests were all refused, such as while its user was suspended. */
export async function noteSignIn(id: string, { userAgent, meta }: SignIn): Promise<void> {
  await query(sql`
    WITH session AS (
      UPDATE sessions SET admitted = true, device = ${describeDevice(userAgent)}, address = ${meta.address}
      WHERE id = ${id} AND NOT admitted AND ended_at IS NULL RETURNING *
    ) ${auditSignIn(meta)}`);
}

/** Ends a statement whose WITH query `session` gives the row that it wrote. */
function auditSignIn({ requestId }: RequestMeta): Sql {
  return sql`
    INSERT INTO audit_log (action, actor, target, changes, address, request_id)
    SELECT 'session.start', user_id, id,
           jsonb_build_object('user_id', jsonb_build_object('before', NULL, 'after', user_id),
                              'device', jsonb_build_object('before', NULL, 'after', device)),
           address, ${requestId}
    FROM session WHERE admitted`;
}

/** Skips a row that is locked, so that a check never waits. The session's next request notes its use instead. */
export async function noteSessionUse(id: string, token: VerifiedToken, meta: RequestMeta): Promise<void> {
  await queryPrepared(
    "note session use",
    sql`
    UPDATE sessions
    SET last_used_at = now(), address = ${meta.address},
        token_expires_at = greatest(token_expires_at, ${storableTime(token.expiresAt)})
    WHERE id = (
      SELECT id FROM sessions s WHERE id = ${id} AND ended_at IS NULL AND ${lastUseIsStale()}
      FOR NO KEY UPDATE SKIP LOCKED)`,
    poolForChecks(meta),
  );
}

/** Returns how many were still open. */
export async function endSessions(
  tx: Tx,
  caller: Caller,
  which: { id: string; user_id?: string } | { user_id: string; id?: { not: string } },
  endedBy: EndedBy,
): Promise<number> {
  const ended = await tx.session.updateManyAndReturn({
    where: { ...which, ended_at: null },
    data: { ended_at: new Date(), ended_by: endedBy },
  });
  const entries = ended
    .filter(({ admitted }) => admitted)
    .map(({ id, user_id, ended_at }) => ({
      action: "session.end" as const,
      target: id,
      before: { user_id },
      after: { ended_at, ended_by: endedBy },
    }));
  await audit(tx, caller, ...entries);
  return ended.length;
}

/** For those of the users `u` who have no scope left. Otherwise a browser would open again as soon as one came back. */
export async function forgetUnlocks(tx: Tx, among: Sql): Promise<void> {
  await tx.$executeRaw`
    UPDATE sessions SET unlock_hash = NULL, unlocked_at = NULL
    WHERE unlock_hash IS NOT NULL AND user_id IN (SELECT id FROM users u WHERE ${among} AND ${GRANTED_SCOPES} = '{}')`;
}

/** For a session that a request finds to be over: it has timed out, or predates a sign-out everywhere. */
export async function endLapsedSession(id: string, endedBy: EndedBy, meta: RequestMeta): Promise<void> {
  const server = anonymous({ ...meta, address: "" });
  await transaction((tx) => endSessions(tx, server, { id }, endedBy));
}

/** Like "Firefox on macOS", or for a script, its product name. */
function describeDevice(userAgent: string | null): string {
  const agent = userAgent?.slice(0, 300) ?? "";
  if (!agent.startsWith("Mozilla/")) return /^[\w.-]{1,20}/.exec(agent)?.[0] ?? "Unknown device";
  const parser = Bowser.getParser(agent, true);
  const browser = parser.getBrowserName().slice(0, 40) || "A browser";
  return parser.getOSName() ? `${browser} on ${parser.getOSName()}` : browser;
}
