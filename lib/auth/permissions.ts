// What a caller who has been identified may do.
import { SCOPE_WORDS } from "@/lib/platform/catalogue.gen";
import { Problem } from "@/lib/platform/problem";
import type { Caller, UserCaller } from "./caller";
import { passesRole, type Role } from "./roles";

export type Scope = keyof typeof SCOPE_WORDS;
export const SCOPES = Object.keys(SCOPE_WORDS) as Scope[];

/** `admin` is all of them. No other scope implies another. */
export function coversScope(scopes: readonly string[], scope: Scope): boolean {
  return scopes.includes(scope) || scopes.includes("admin");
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
