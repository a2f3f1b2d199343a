import { type Change, flagChange } from "@/lib/auth/audit";
import { inOrder } from "@/lib/auth/roles";
import { CONTACT_FIELDS, IDENTITY_FIELDS, type ImportedUser, NO_IDENTITY } from "./schemas";

export function blankUser(id: string): ImportedUser {
  return {
    id,
    roles: [],
    contact_name: "",
    contact_email: "",
    contact_phone: "",
    suspended: false,
    ...NO_IDENTITY,
  };
}

/**
 * Adds a suspension. Adds roles and fills blank fields too, unless the account has been erased. Once an identity token
 * has been recorded, even a blank verified field stays, because the user may have unlinked what the file lists.
 */
export function merge<
  User extends ImportedUser & { erased_at?: Date | null; identity_issued_at?: Date | null },
>(user: User, given: ImportedUser): User {
  const merged = { ...user, suspended: user.suspended || given.suspended };
  if (user.erased_at) return merged;
  merged.roles = inOrder([...user.roles, ...given.roles]);
  for (const field of CONTACT_FIELDS) merged[field] ||= given[field];
  if (user.identity_issued_at) return merged;
  merged.verified_email ||= given.verified_email;
  merged.verified_phone ||= given.verified_phone;
  if (user.wallets.length === 0) merged.wallets = given.wallets;
  if (user.smart_wallets.length === 0) merged.smart_wallets = given.smart_wallets;
  return merged;
}

/** What `merge` added: the new roles, the fields that it filled, and a new suspension. */
export function additions(stored: ImportedUser | undefined, merged: ImportedUser): Partial<ImportedUser> {
  const before = stored ?? blankUser(merged.id);
  const roles = merged.roles.filter((held) => !before.roles.includes(held));
  const filled = [...CONTACT_FIELDS, ...IDENTITY_FIELDS].filter(
    (field) => before[field].length === 0 && merged[field].length > 0,
  );
  return {
    ...(roles.length > 0 && { roles }),
    ...Object.fromEntries(filled.map((field) => [field, merged[field]])),
    ...(merged.suspended && !before.suspended && { suspended: true }),
  };
}

/** Roles and suspensions get their usual entries, so that a search of the log for either misses none. */
export function auditEntries(stored: ImportedUser | undefined, merged: ImportedUser): Change[] {
  const target = merged.id;
  const added = additions(stored, merged);
  const contacts = CONTACT_FIELDS.filter((field) => added[field]).map(
    (field) => [field, added[field]] as const,
  );
  // These are named without their values, because a key can read the audit log without users:read.
  const verified = IDENTITY_FIELDS.filter((field) => added[field]);
  const after = {
    ...(!stored && { user_id: target }),
    ...Object.fromEntries(contacts),
    ...(verified.length > 0 && { verified }),
  };
  const entries: Change[] = Object.keys(after).length > 0 ? [{ action: "user.import", target, after }] : [];
  for (const role of added.roles ?? []) entries.push(flagChange("user.role", target, `is_${role}`, true));
  if (added.suspended) entries.push(flagChange("user.suspend", target, "suspended", true));
  return entries;
}
