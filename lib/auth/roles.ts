/** These exist in every deployment, and each has an `is_` flag. Any other is a row of the `roles` table. */
export const BUILT_IN_ROLES = [
  "admin",
  "merchant",
  "organizer",
  "improver",
  "proposer",
  "voter",
  "issuer",
  "supervisor",
  "affiliate",
] as const;

export type BuiltInRole = (typeof BUILT_IN_ROLES)[number];

export const isBuiltIn = (role: string): role is BuiltInRole => BUILT_IN_ROLES.includes(role as BuiltInRole);

/** Names travel in a header with commas between, so they need no escaping. */
export const isRoleName = (name: string): boolean => /^[a-z][a-z\d_-]{0,39}$/.test(name);

/** Built-in ones first. Any other is kept, even one that this release does not know. */
export function inOrder(roles: string[]): string[] {
  return [...new Set([...BUILT_IN_ROLES.filter((role) => roles.includes(role)), ...roles])];
}
