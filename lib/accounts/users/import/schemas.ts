import { z } from "zod";
import { type BuiltInRole, BUILT_IN_ROLES, isBuiltIn } from "@/lib/auth/roles";
import { did, flag, MAX_LENGTH, text } from "@/lib/platform/fields";
import type { BodyLimit } from "@/lib/http/body";
import { PLAN_OPTIONS, PLAN_REPORT } from "@/lib/http/upload/plan";
import { roleName } from "@/lib/accounts/roles/schemas";
import { type Identity, identityOf } from "../linked-accounts";

/** Room for 100,000 users as `sfluv users list --json` prints them. */
export const USERS_FILE_LIMIT: BodyLimit = { bytes: 64 * 1024 * 1024, seconds: 120, name: "64 MiB" };

export const CONTACT_FIELDS = ["contact_name", "contact_email", "contact_phone"] as const;
export const IDENTITY_FIELDS = ["verified_email", "verified_phone", "wallets", "smart_wallets"] as const;
export const NO_IDENTITY: Identity = {
  verified_email: "",
  verified_phone: "",
  wallets: [],
  smart_wallets: [],
};
const MAX_LINKED_ACCOUNTS = 1000;

const orFalse = z.preprocess((value) => value ?? false, z.boolean());
const orBlank = (max?: number): z.ZodType<string> => z.preprocess((value) => value ?? "", text(max));
const roleFlag = z.boolean().nullish();
const roleFlags = Object.fromEntries(BUILT_IN_ROLES.map((role) => [`is_${role}`, roleFlag]));

const LinkedAccounts = z
  .array(z.unknown())
  .max(MAX_LINKED_ACCOUNTS, `Must have at most ${MAX_LINKED_ACCOUNTS} accounts.`)
  .transform((accounts, context) => {
    const identity = identityOf(accounts);
    if (!identity) context.addIssue("Must be objects, and each wallet needs an address and a chain_type.");
    return identity ?? z.NEVER;
  });

/** Verified contacts and wallets are read only from `linked_accounts`, as Privy lists them. */
export const UserFields = z.object({
  id: did,
  ...(roleFlags as Record<`is_${BuiltInRole}`, typeof roleFlag>),
  roles: z.array(roleName).nullish(),
  contact_name: orBlank(MAX_LENGTH.name),
  // SFLUV's backend stores any text here, like "none".
  contact_email: orBlank(),
  contact_phone: orBlank(),
  suspended: orFalse,
  linked_accounts: LinkedAccounts.nullish(),
});

export const ImportedUser = UserFields.transform((given) => {
  const { id, contact_name, contact_email, contact_phone, suspended, roles: listed } = given;
  // A flag overrules the list, so that a script which edits only the flags of a saved list goes on working.
  const roles = [
    ...BUILT_IN_ROLES.filter((role) => given[`is_${role}`] ?? listed?.includes(role)),
    ...new Set(listed?.filter((role) => !isBuiltIn(role))),
  ];
  return {
    id,
    roles,
    contact_name,
    contact_email,
    contact_phone,
    suspended,
    ...(given.linked_accounts ?? NO_IDENTITY),
  };
});
export type ImportedUser = z.infer<typeof ImportedUser>;

// Strict, or a misspelt dry_run would be ignored and the file stored.
export const UserImportOptions = z.strictObject({
  dry_run: flag.optional().describe("Report what would happen, and store nothing."),
  ...PLAN_OPTIONS,
});
export type UserImportOptions = z.infer<typeof UserImportOptions>;

export const UserImportReport = z
  .object({
    created: z.int(),
    updated: z.int(),
    unchanged: z.int(),
    new_admins: z.array(z.string()).describe("The DID of each user whom the file makes an admin."),
    new_staff: z
      .array(z.string())
      .describe("The DID of each user, admins aside, whom it gives a role that has scopes."),
    ...PLAN_REPORT,
    warnings: z.array(z.object({ id: z.string(), message: z.string() })),
  })
  .meta({ id: "UserImportReport", description: "A user who is in the file twice counts once." });
export type UserImportReport = z.infer<typeof UserImportReport>;
