// What a caller who has been identified may do. Keys, staff and admins all come down to `caller.scopes`.
import { SCOPE_WORDS } from "@/lib/platform/catalogue.gen";
import { Problem } from "@/lib/platform/problem";
import type { Caller, UserCaller } from "./caller";

export type Scope = keyof typeof SCOPE_WORDS;
export const SCOPES = Object.keys(SCOPE_WORDS) as Scope[];

/** `admin` is all of them. No other scope implies another. */
export function hasScope({ scopes }: { scopes: readonly string[] }, scope: Scope): boolean {
  return scopes.includes(scope) || scopes.includes("admin");
}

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

/** For a change to who holds any scope. */
export function requireRightToChangeAccess(caller: Caller): void {
  requireScope(caller, "admin");
  requireRecentUnlock(caller);
}

/** For a change that would outlast a browser left open. Someone with no passkey has nothing to unlock with. */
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
  "Your role is locked, so this token alone is only a member's. Unlock it with a passkey in the console, " +
  "where you can also add your first. A script needs a key in X-Admin-Key.";
