import { hash } from "node:crypto";
import { config } from "@/lib/platform/config";
import { batched, type Each } from "@/lib/platform/db/batch";
import { sql, type Sql } from "@/lib/platform/db/query";
import { storableTime } from "@/lib/platform/time";
import type { AdminMode, CheckPool, SessionProof, UserCaller } from "../caller";
import { BEGAN_AT, type EndedBy, EVERYONE_SIGNED_OUT_AT, lastUseIsStale, timeout } from "./limits";
import type { CheckResult } from "../token/error";
import { UNLOCK_SECONDS, unlockHashIn } from "./unlock-cookie";
import type { VerifiedToken } from "../token/verifier";

/** What the database says about a token's user and session. It is read on each request and never cached. */
export interface AccessState {
  known: boolean;
  roles: string[];
  /** Those of their roles that carry scopes, with the scopes of each. Null if there are none. `admin` is not listed. */
  role_scopes: Record<string, string[]> | null;
  admin_mode: AdminMode;
  has_passkey: boolean;
  suspended: boolean;
  /** Null until the session's first request. */
  session_id: string | null;
  admitted: boolean | null;
  /** Null while the session may be used. */
  ended_by: EndedBy | null;
  /** Whether its row says so yet. */
  marked_ended: boolean;
  began_recently: boolean;
  last_use_is_stale: boolean | null;
}

export type StateCheck = CheckResult<"account_suspended" | "session_revoked" | "session_expired">;

/** How long a sign-in or an unlock counts as recent. */
const RECENT_SECONDS = 600;
const RECENTLY = sql`now() - make_interval(secs => ${RECENT_SECONDS})`;

/** Without a request, the token stands alone, with no unlock beside it. */
export function proofOf(token: VerifiedToken, request?: Request): SessionProof {
  // Without a `sid`, the session is the signed content: anyone can rewrite an ECDSA signature into another valid one.
  const session = token.sessionId ? `sid:${token.sessionId}` : `jwt:${token.signedContent}`;
  return {
    did: token.userDid,
    fingerprint: hash("sha256", session, "base64url"),
    issuedAt: storableTime(token.issuedAt),
    unlockHash: request ? unlockHashIn(request) : null,
  };
}

/** What the roles of the user `u` give them, locked or not. Most hold no role, and cost no look-up. */
export const GRANTED_SCOPES = sql`CASE
  WHEN u.roles @> '{admin}' THEN '{admin}'
  WHEN u.roles <> '{}' THEN ARRAY(SELECT DISTINCT unnest(scopes) FROM roles WHERE name = ANY (u.roles) ORDER BY 1)
  ELSE '{}' END`;

/**
 * Gives one row for each proof. PostgreSQL sets up every subquery at each run, even one that it then skips, so this
 * reads the roles once and leaves the rest to `holdings`.
 */
export function accessStateQuery(each: Each<SessionProof>): Sql {
  return sql`
    SELECT n::int, u.id IS NOT NULL AS known, admin_mode, u.suspended IS TRUE AS suspended,
           coalesce(u.roles, '{}') AS roles, u.role_scopes, u.has_passkey IS TRUE AS has_passkey,
           s.id AS session_id, s.admitted, s.ended_by IS NOT NULL AS marked_ended,
           CASE WHEN s.ended_by IS NOT NULL THEN s.ended_by
                WHEN began_at <= greatest(u.signed_out_at, ${EVERYONE_SIGNED_OUT_AT}) THEN 'admin'
                ELSE ${timeout()} END AS ended_by,
           began_at > ${RECENTLY} AS began_recently, ${lastUseIsStale()} AS last_use_is_stale
    FROM unnest(${each((one) => one.did)}, ${each((one) => one.fingerprint)},
                ${each((one) => one.issuedAt.toISOString())}, ${each((one) => one.unlockHash)})
         WITH ORDINALITY AS proof (did, fingerprint, issued_at, unlock_hash, n)
    LEFT JOIN LATERAL (
      SELECT id, roles, suspended, has_passkey, signed_out_at, CASE WHEN roles <> '{}' THEN (
        SELECT json_object_agg(name, scopes) FROM roles WHERE name = ANY (u.roles) AND scopes <> '{}') END AS role_scopes
      FROM users u WHERE id = proof.did LIMIT 1
    ) u ON true
    LEFT JOIN LATERAL (
      SELECT id, admitted, ended_by, created_at, first_issued_at, last_used_at, unlock_hash, unlocked_at
      FROM sessions WHERE user_id = proof.did AND fingerprint = proof.fingerprint LIMIT 1
    ) s ON true,
    LATERAL (SELECT least(proof.issued_at::timestamptz, ${BEGAN_AT}) AS began_at, CASE
      WHEN u.role_scopes IS NULL AND u.roles @> '{admin}' IS NOT TRUE THEN 'none'
      WHEN NOT u.has_passkey THEN ${config().passkeysRequired ? "locked" : "open"}
      WHEN s.unlock_hash = proof.unlock_hash AND s.unlocked_at > ${RECENTLY} THEN 'just_unlocked'
      WHEN s.unlock_hash = proof.unlock_hash AND s.unlocked_at > now() - make_interval(secs => ${UNLOCK_SECONDS})
        THEN 'unlocked'
      ELSE 'locked' END AS admin_mode) AS decision`;
}

const lookUpOn = {
  check: batched<SessionProof, AccessState>("state", accessStateQuery, "check"),
  access: batched<SessionProof, AccessState>("state", accessStateQuery, "access"),
};

export async function readAccessState(proof: SessionProof, on: CheckPool = "check"): Promise<AccessState> {
  const state = await lookUpOn[on](proof);
  if (!state) throw new Error("The state query returned no row.");
  return state;
}

/** The one place that decides which roles and scopes a user holds now. A lock withholds each role that has scopes. */
export function holdings(
  state: AccessState,
): Pick<UserCaller, "roles" | "lockedRoles" | "scopes" | "adminMode"> {
  const { roles, admin_mode: adminMode } = state;
  const scopesByRole = new Map([["admin", ["admin"]], ...Object.entries(state.role_scopes ?? {})]);
  if (adminMode === "locked") {
    const lockedRoles = roles.filter((role) => scopesByRole.has(role));
    return { roles: roles.filter((role) => !scopesByRole.has(role)), lockedRoles, scopes: [], adminMode };
  }
  const scopes = roles.includes("admin") ? ["admin"] : roles.flatMap((role) => scopesByRole.get(role) ?? []);
  return { roles, lockedRoles: [], scopes: [...new Set(scopes)].sort(), adminMode };
}

const ENDINGS: Record<EndedBy, [code: StateCheck["code"], found: string]> = {
  user: ["session_revoked", "This session was ended by its user."],
  admin: ["session_revoked", "This session was ended by an admin or staff."],
  idleness: ["session_expired", "This session was left unused for too long."],
  age: ["session_expired", "This session has lasted as long as this site allows."],
};

/** The rules that a verified token must still meet. The guard and the inspector both run these. */
export function stateChecks({ suspended, ended_by: end }: AccessState): StateCheck[] {
  const [code, found] = end ? ENDINGS[end] : (["session_revoked", "The session has not ended."] as const);
  return [
    {
      name: "account",
      code: "account_suspended",
      passed: !suspended,
      expected: "an account that is not suspended",
      found: suspended ? "This account is suspended." : "The account is not suspended.",
      fix: suspended ? "Ask an admin or staff to restore it." : null,
    },
    {
      name: "session",
      code,
      passed: !end,
      expected: "a session that has not ended",
      found,
      fix: end && "Sign in again.",
    },
  ];
}
