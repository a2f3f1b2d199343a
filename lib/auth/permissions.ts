// What a caller who has been identified may do. Keys, staff and admins all come down to `caller.scopes`.
import { Problem } from "@/lib/platform/problem";
import type { Caller, UserCaller } from "./caller";
import { hasScope, roleGrantedBy, type Scope } from "./scopes";

export { hasScope, type Scope, SCOPES } from "./scopes";

/** True of keys, staff and admins, whose changes to their own records are audited too. It opens nothing. */
export function hasAnyScope({ scopes }: { scopes: readonly string[] }): boolean {
  return scopes.length > 0;
}

export function requireScope(caller: Caller, scope: Scope, note = ""): void {
  if (hasScope(caller, scope)) return;
  const { key, scopes, adminMode, userDid } = caller;
  const options = { user: userDid ?? undefined };
  if (key) {
    const detail = `This needs the ${scope} scope, and key ${key.id} has only ${scopes.join(", ")}. Use a key that has it.`;
    throw new Problem("scope_required", detail);
  }
  if (adminMode === "locked") throw new Problem("passkey_required", note + LOCKED_ADVICE, options);
  if (hasAnyScope(caller)) {
    const detail = `${note}This needs the ${scope} scope, and your roles have only ${scopes.join(", ")}. Ask an admin.`;
    throw new Problem("scope_required", detail, options);
  }
  const detail = `${note}Only admins and staff can do this. Ask an admin for a role, or send a key in X-Admin-Key.`;
  throw new Problem("admin_required", detail, options);
}

/** Passes a holder of any of the roles, or an admin. No scope stands in for a role. */
export function requireRole({ roles, lockedRoles, userDid }: UserCaller, anyOf: readonly string[]): void {
  const passes = (held: readonly string[]): boolean =>
    held.some((role) => role === "admin" || anyOf.includes(role));
  if (passes(roles)) return;
  if (passes(lockedRoles)) throw new Problem("passkey_required", LOCKED_ADVICE, { user: userDid });
  throw new Problem("role_required", `This needs the ${anyOf.join(" or ")} role. Ask an admin to grant it.`, {
    user: userDid,
  });
}

/** Passes whoever might grant some role, before it is known which. */
export function requireRightToGrantAny(caller: Caller, note?: string): void {
  if (!caller.scopes.some(roleGrantedBy)) requireScope(caller, "users:write", note);
}

/** Enough for a role with no scopes. One that has any needs `requireRightToChangeAccess` too. */
export function requireRightToGrant(caller: Caller, role: string): void {
  if (!hasScope(caller, "users:write")) requireScope(caller, `grant:${role}`);
}

/**
 * Staff can't change their own roles, or those of other staff or admins. A key can, so that a payment hook serves
 * every buyer. A token beside a key adds nothing to it, so its user gets only what the key could give them alone.
 */
export function requireRightToChangeRolesOf(caller: Caller, user: { scopes: readonly string[] }): void {
  if (caller.key || !hasAnyScope(user)) return;
  requireScope(caller, "admin", "Staff can't change their own roles, or those of other staff or admins. ");
}

/** For a change to who holds any scope. */
export function requireRightToChangeAccess(caller: Caller): void {
  requireScope(caller, "admin");
  requireRecentUnlock(caller);
}

/** For a change that would outlast a browser left open. Someone with no passkey has nothing to unlock with. */
export function requireRecentUnlock({ adminMode }: Caller): void {
  if (adminMode !== "locked" && adminMode !== "unlocked") return;
  const detail =
    "This change needs an unlock from the last 10 minutes. Unlock with your passkey, or use a key.";
  throw new Problem("passkey_required", detail);
}

export function requireRecentSignIn({ signedInRecently }: UserCaller, toDo: string): void {
  if (signedInRecently) return;
  throw new Problem("sign_in_again", `Sign out and in again, then ${toDo} within 10 minutes.`);
}

export const LOCKED_ADVICE =
  "Your role is locked, so this token alone is only a member's. Unlock it with a passkey, " +
  "which you can add on your account page. A script needs a key in X-Admin-Key.";
