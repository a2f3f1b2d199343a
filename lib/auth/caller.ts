import type { Problem } from "@/lib/platform/problem";

/** Where a request came from. */
export interface RequestMeta {
  requestId: string;
  address: string;
  /** What limits count against. */
  network: string;
  /** The request takes access away, so its caller is checked on the connection that is kept for that. */
  isRevocation?: boolean;
}

export const poolForChecks = ({ isRevocation }: RequestMeta): CheckPool =>
  isRevocation ? "access" : "check";
export type CheckPool = "access" | "check";

export interface ActingKey {
  /** A managed key's ID, or "ADMIN_KEY". */
  id: string;
  name: string;
  scopes: string[];
  /** These two are null for ADMIN_KEY. */
  secretHash: string | null;
  expiresAt: Date | null;
  /** The secret that was sent has been replaced, and works only until its grace period ends. */
  retiring: boolean;
}

/** What a request shows of its session. */
export interface SessionProof {
  did: string;
  fingerprint: string;
  /** The token's `iat`. */
  issuedAt: Date;
  unlockHash: string | null;
}

/** `none`: neither an admin nor staff, or acting by a key. `open`: has no passkey, and is not made to have one. */
export type AdminMode = "none" | "open" | "locked" | "unlocked" | "just_unlocked";

export interface Caller {
  /** Null for an anonymous visitor, and for a key while there is no admin to act as. */
  userDid: string | null;
  /** The roles that the token's user holds now. A key has none: it may do only what its scopes say. */
  roles: string[];
  /** What they may do now: their key's scopes, or else those of their roles. An admin has the scope `admin`. */
  scopes: string[];
  adminMode: AdminMode;
  sessionId: string | null;
  proof: SessionProof | null;
  key: ActingKey | null;
  /** Whose token was refused, if Privy did sign it. Only the rate limit reads this. */
  refusedDid?: string;
  meta: RequestMeta;
}

export interface UserCaller extends Caller {
  userDid: string;
  sessionId: string;
  signedInRecently: boolean;
  /** A passkey outlasts the roles that it was added for. */
  hasPasskey: boolean;
  /** The roles that an unlock would add. */
  lockedRoles: string[];
}

export function anonymous(meta: RequestMeta, refusal?: Problem): Caller {
  const refusedDid = refusal?.options.user;
  return {
    refusedDid,
    userDid: null,
    roles: [],
    scopes: [],
    adminMode: "none",
    sessionId: null,
    proof: null,
    key: null,
    meta,
  };
}
