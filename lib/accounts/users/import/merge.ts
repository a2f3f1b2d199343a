import { type Change, flagChange } from "@/lib/auth/audit";
import { inOrder } from "@/lib/auth/roles";
import { CONTACT_FIELDS, type ImportedUser } from "./schemas";

export function blankUser(id: string): ImportedUser {
  return { id, roles: [], contact_name: "", contact_email: "", contact_phone: "", suspended: false };
}

/** Adds a suspension. Adds roles and fills blank contact fields too, unless the account has been erased. */
export function merge<User extends ImportedUser & { erased_at?: Date | null }>(
  user: User,
  given: ImportedUser,
): User {
  const merged = { ...user, suspended: user.suspended || given.suspended };
  if (user.erased_at) return merged;
  merged.roles = inOrder([...user.roles, ...given.roles]);
  for (const field of CONTACT_FIELDS) merged[field] ||= given[field];
  return merged;
}

/** Roles and suspensions get their usual entries, so that a search of the log for either misses none. */
export function auditEntries(stored: ImportedUser | undefined, merged: ImportedUser): Change[] {
  const target = merged.id;
  const before = stored ?? blankUser(target);
  const filled = CONTACT_FIELDS.filter((field) => merged[field] !== before[field]);
  const contacts = Object.fromEntries(filled.map((field) => [field, merged[field]]));
  const entries: Change[] = [];
  if (!stored) entries.push({ action: "user.import", target, after: { user_id: target, ...contacts } });
  else if (filled.length > 0) entries.push({ action: "user.import", target, after: contacts });
  const granted = merged.roles.filter((held) => !before.roles.includes(held));
  entries.push(...granted.map((role) => flagChange("user.role", target, `is_${role}`, true)));
  if (merged.suspended && !before.suspended)
    entries.push(flagChange("user.suspend", target, "suspended", true));
  return entries;
}
