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

/** An admin passes every role check. */
export function passesRole(roles: readonly string[], role: Role): boolean {
  return roles.includes(role) || roles.includes("admin");
}
