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

export interface Caller {
  /** Null for an anonymous visitor, and for a key while there is no admin to act as. */
  userDid: string | null;
  /** The roles of the token's user. A key has none: it may do only what its scopes say. */
  roles: readonly string[];
  sessionId: string | null;
  key: ActingKey | null;
  origin: Origin;
}

export interface UserCaller extends Caller {
  userDid: string;
  sessionId: string;
}

export function anonymous(origin: Origin): Caller {
  return { userDid: null, roles: [], sessionId: null, key: null, origin };
}

/** An admin, or a key that the route's access rule accepted. */
export function isPrivileged(caller: Caller): boolean {
  return caller.key !== null || caller.roles.includes("admin");
}

export function requireRole(caller: UserCaller, role: Role): void {
  if (passesRole(caller.roles, role)) return;
  throw new Problem("role_required", `This needs the ${role} role. Ask an admin to grant it.`);
}

/** Scopes limit a key. Admins who send no key have them all. */
export function hasScope({ key }: Pick<Caller, "key">, scope: Scope): boolean {
  return !key || coversScope(key.scopes, scope);
}

export function requireScope({ key }: Pick<Caller, "key">, scope: Scope): void {
  if (!key || hasScope({ key }, scope)) return;
  throw new Problem(
    "scope_required",
    `This needs the ${scope} scope, and key ${key.id} has only ${key.scopes.join(", ")}. Use a key that has it.`,
  );
}

export function adminRequired(user: string | null, note = ""): Problem {
  const detail = `${note}Only admins can do this. Ask an admin for the role, or send a key in X-Admin-Key.`;
  return new Problem("admin_required", detail, { user: user ?? undefined });
}
