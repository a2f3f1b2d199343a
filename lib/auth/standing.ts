import { hash } from "node:crypto";
import { batched } from "@/lib/db/batch";
import { sql, type Sql } from "@/lib/db/query";
import type { CheckResult } from "./token-error";
import type { VerifiedToken } from "./verifier";

/** What the database says about a token's user and session. It is read on each request and never cached. */
export interface Standing {
  roles: string[];
  suspended: boolean;
  signed_out_seconds: number | null;
  /** Null until the session's first request. */
  session_id: string | null;
  ended_by: string | null;
  last_use_is_stale: boolean | null;
}

export type StandingCheck = CheckResult<"account_suspended" | "session_revoked">;

/** Last use is written at most this often, so that a request is not a write. */
export const LAST_USE_PRECISION = sql`interval '1 minute'`;

/** Without a `sid`, the session is the signed content: anyone can rewrite an ECDSA signature into another valid one. */
export function sessionFingerprint(token: VerifiedToken): string {
  return hash(
    "sha256",
    token.sessionId ? `sid:${token.sessionId}` : `jwt:${token.signedContent}`,
    "base64url",
  );
}

export function standingQuery(tokens: VerifiedToken[]): Sql {
  const dids = tokens.map((token) => token.userDid);
  return sql`
    SELECT n::int, u.roles, u.suspended, date_part('epoch', u.signed_out_at) AS signed_out_seconds,
           s.id AS session_id, s.ended_by, s.last_used_at < now() - ${LAST_USE_PRECISION} AS last_use_is_stale
    FROM unnest(${dids}::text[], ${tokens.map(sessionFingerprint)}::text[]) WITH ORDINALITY AS token (did, fingerprint, n)
    JOIN users u ON u.id = token.did
    LEFT JOIN sessions s ON s.user_id = token.did AND s.fingerprint = token.fingerprint`;
}

/** Null for a user who has made no request yet. */
export const readStanding = batched<VerifiedToken, Standing>(standingQuery);

export function predatesSignOut(token: VerifiedToken, standing: Standing | null): boolean {
  return token.issuedAt <= (standing?.signed_out_seconds ?? -Infinity);
}

/** The rules that a verified token must still meet. The guard and the inspector both run these. */
export function standingChecks(token: VerifiedToken, standing: Standing | null): StandingCheck[] {
  const suspended = standing?.suspended ?? false;
  const endedBy = standing?.ended_by ?? (predatesSignOut(token, standing) ? "admin" : null);
  return [
    {
      name: "account",
      code: "account_suspended",
      passed: !suspended,
      expected: "an account that is not suspended",
      found: suspended ? "This account is suspended." : "The account is not suspended.",
      fix: suspended ? "Ask an admin to restore it." : null,
    },
    {
      name: "session",
      code: "session_revoked",
      passed: endedBy === null,
      expected: "a session that has not ended",
      found: endedBy
        ? `This session was ended by ${endedBy === "admin" ? "an admin" : "its user"}.`
        : "The session has not ended.",
      fix: endedBy ? "Sign in again." : null,
    },
  ];
}
