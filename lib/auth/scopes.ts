// What a scope is, and which include which. The pages import this too, so it needs nothing of the server's.
import { SCOPE_WORDS } from "@/lib/platform/catalogue.gen";
import { isRoleName } from "./roles";

export type FixedScope = keyof typeof SCOPE_WORDS;
/** `grant:pro` grants and removes the role `pro`. `app:reports` opens only an adopter's own routes. */
export type Scope = FixedScope | `grant:${string}` | `app:${string}`;

export const SCOPES = Object.keys(SCOPE_WORDS) as FixedScope[];

/** The role that a `grant:` scope names, or undefined for any other scope. */
export function roleGrantedBy(scope: string): string | undefined {
  return scope.startsWith("grant:") ? scope.slice("grant:".length) : undefined;
}

/** Checks only the form. Whether a `grant:` scope's role exists is for the database to say. */
export function isScope(name: string): name is Scope {
  const role = roleGrantedBy(name);
  if (role !== undefined) return isRoleName(role) && role !== "admin";
  return Object.hasOwn(SCOPE_WORDS, name) || /^app:[a-z\d_.:-]{1,60}$/.test(name);
}

/** The scope itself, and any wider one besides `admin`. */
export function scopesIncluding(scope: Scope): Scope[] {
  return scope === "users:suspend" ? [scope, "users:write"] : [scope];
}

/** `admin` includes every scope, and `users:write` includes `users:suspend`. No other implies another. */
export function hasScope({ scopes }: { scopes: readonly string[] }, scope: Scope): boolean {
  return scopes.includes("admin") || scopesIncluding(scope).some((one) => scopes.includes(one));
}
