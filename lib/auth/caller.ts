import { Problem } from "@/lib/problem";
import { passesRole, type Role } from "./roles";
import { coversScope, type Scope } from "./scopes";

/** Where a request came from. */
export interface Origin {
  requestId: string;
  address: string;
  /** What limits count against. */
  network: string;
}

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

/** `none`: not an admin, or acting by a key. `open`: an admin who has no passkey, and is not made to have one. */
export type AdminMode = "none" | "open" | "locked" | "unlocked" | "just_unlocked";

export interface Caller {
  /** Null for an anonymous visitor, and for a key while there is no admin to act as. */
  userDid: string | null;
  /** The roles that the token's user holds now. A key has none: it may do only what its scopes say. */
  roles: readonly string[];
  adminMode: AdminMode;
  sessionId: string | null;
  proof: SessionProof | null;
  key: ActingKey | null;
  /** Whose token was refused, if Privy did sign it. Only the rate limit reads this. */
  refusedDid?: string;
  origin: Origin;
}

export interface UserCaller extends Caller {
  userDid: string;
  sessionId: string;
  signedInRecently: boolean;
}

export function anonymous(origin: Origin, refusal?: Problem): Caller {
  const refusedDid = refusal?.options.user;
  return {
    refusedDid,
    userDid: null,
    roles: [],
    adminMode: "none",
    sessionId: null,
    proof: null,
    key: null,
    origin,
  };
}

/** An admin, or a key that the route's access rule accepted. */
export function isPrivileged(caller: Caller): boolean {
  return caller.key !== null || caller.roles.includes("admin");
}

export function requireRole(caller: UserCaller, role: Role): void {
  if (passesRole(caller.roles, role)) return;
  if (caller.adminMode === "locked") throw adminRequired(caller);
  throw new Problem("role_required", `This needs the ${role} role. Ask an admin to grant it.`);
}

/** Scopes limit a key. Admins who send no key have them all. */
export function hasScope({ key }: Pick<Caller, "key">, scope: Scope): boolean {
  return !key || coversScope(key.scopes, scope);
}

export function requireScope({ key }: Pick<Caller, "key">, scope: Scope): void {
  if (!key || coversScope(key.scopes, scope)) return;
  throw new Problem(
    "scope_required",
    `This needs the ${scope} scope, and key ${key.id} has only ${key.scopes.join(", ")}. Use a key that has it.`,
  );
}

/** For a change that would outlast a browser left open. An admin with no passkey has nothing to unlock with. */
export function requireRecentUnlock({ adminMode }: Caller): void {
  if (adminMode !== "locked" && adminMode !== "unlocked") return;
  const detail =
    "This change needs an unlock from the last 10 minutes. Use your passkey in the console, or a key.";
  throw new Problem("passkey_required", detail);
}

export function requireRecentSignIn({ signedInRecently }: UserCaller, toDo: string): void {
  if (signedInRecently) return;
  throw new Problem("sign_in_again", `Sign out and in again, then ${toDo} within 10 minutes.`);
}

export const LOCKED_ADVICE =
  "The admin role is locked, so this token alone is only a member's. Unlock it with a passkey in the console, " +
  "where you can also add your first. A script needs a key in X-Admin-Key.";

export function adminRequired({ userDid, adminMode }: Caller, note = ""): Problem {
  const options = { user: userDid ?? undefined };
  if (adminMode === "locked") return new Problem("passkey_required", note + LOCKED_ADVICE, options);
  const detail = `${note}Only admins can do this. Ask an admin for the role, or send a key in X-Admin-Key.`;
  return new Problem("admin_required", detail, options);
}
