export const ROLES = [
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

export type Role = (typeof ROLES)[number];

/** In the usual order. A role that this release does not know is kept, since a newer instance may have granted it. */
export function inOrder(roles: string[]): string[] {
  return [...new Set([...ROLES.filter((role) => roles.includes(role)), ...roles])];
}

/** An admin passes every role check. */
export function passesRole(roles: readonly string[], role: Role): boolean {
  return roles.includes(role) || roles.includes("admin");
}
