import { z } from "zod";
import { type BuiltInRole, BUILT_IN_ROLES, isBuiltIn } from "@/lib/auth/roles";
import { did, flag, MAX_LENGTH, text } from "@/lib/platform/fields";
import type { BodyLimit } from "@/lib/http/body";
import { roleName } from "@/lib/accounts/roles/schemas";

/** Room for 100,000 users as `sfluv users list --json` prints them. */
export const USERS_FILE_LIMIT: BodyLimit = { bytes: 64 * 1024 * 1024, seconds: 120, name: "64 MiB" };

export const CONTACT_FIELDS = ["contact_name", "contact_email", "contact_phone"] as const;

const orFalse = z.preprocess((value) => value ?? false, z.boolean());
const orBlank = (max?: number): z.ZodType<string> => z.preprocess((value) => value ?? "", text(max));
const roleFlag = z.boolean().nullish();
const roleFlags = Object.fromEntries(BUILT_IN_ROLES.map((role) => [`is_${role}`, roleFlag]));

/** Verified contacts, wallets and passkeys are not read: only Privy or the user can prove those. */
export const ImportedUser = z
  .object({
    id: did,
    ...(roleFlags as Record<`is_${BuiltInRole}`, typeof roleFlag>),
    roles: z.array(roleName).nullish(),
    contact_name: orBlank(MAX_LENGTH.name),
    // SFLUV's backend stores any text here, like "none".
    contact_email: orBlank(),
    contact_phone: orBlank(),
    suspended: orFalse,
  })
  .transform(({ id, contact_name, contact_email, contact_phone, suspended, roles: listed, ...flags }) => {
    // A flag overrules the list, so that a script which edits only the flags of a saved list goes on working.
    const roles = [
      ...BUILT_IN_ROLES.filter((role) => flags[`is_${role}`] ?? listed?.includes(role)),
      ...new Set(listed?.filter((role) => !isBuiltIn(role))),
    ];
    return { id, roles, contact_name, contact_email, contact_phone, suspended };
  });
export type ImportedUser = z.infer<typeof ImportedUser>;

// Strict, or a misspelt dry_run would be ignored and the file stored.
export const UserImportOptions = z.strictObject({
  dry_run: flag.optional().describe("Report what would happen, and store nothing."),
});
export type UserImportOptions = z.infer<typeof UserImportOptions>;

export const UserImportReport = z
  .object({
    created: z.int(),
    updated: z.int(),
    unchanged: z.int(),
    new_admins: z.array(z.string()).describe("The DID of each user whom the file makes an admin."),
    warnings: z.array(z.object({ id: z.string(), message: z.string() })),
  })
  .meta({ id: "UserImportReport", description: "A user who is in the file twice counts once." });
export type UserImportReport = z.infer<typeof UserImportReport>;
