export const SCOPES = [
  "users:read",
  "users:write",
  "locations:read",
  "locations:write",
  "events:read",
  "events:write",
  "audit:read",
  "metrics:read",
  "admin",
] as const;

export type Scope = (typeof SCOPES)[number];

/** `admin` is all of them. No other scope implies another. */
export function coversScope(scopes: readonly string[], scope: Scope): boolean {
  return scopes.includes(scope) || scopes.includes("admin");
}
