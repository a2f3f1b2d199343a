import { z } from "zod";
import { type BuiltInRole, BUILT_IN_ROLES } from "@/lib/auth/roles";
import { clearable, did, email, flag, MAX_LENGTH, optional, text, timestamp } from "@/lib/platform/fields";
import { revision, roleName } from "../roles/schemas";

const roleFlags = Object.fromEntries(BUILT_IN_ROLES.map((role) => [`is_${role}`, z.boolean()]));

export const User = z
  .object({
    id: did,
    ...(roleFlags as Record<`is_${BuiltInRole}`, z.ZodBoolean>),
    roles: z.array(z.string()).describe("Every role that they hold, built in or not."),
    scopes: z
      .array(z.string())
      .describe("What those roles open once unlocked. An admin has `admin`, which is all."),
    contact_name: z.string(),
    contact_email: z.string(),
    contact_phone: z.string(),
    verified_email: z.string().describe("From an email, Google or Apple account at Privy. Empty for none."),
    verified_phone: z.string().describe("From a phone account at Privy. Empty for none."),
    has_passkey: z
      .boolean()
      .optional()
      .describe(
        "For admins and staff, who are locked until they use it, and for former staff who still have one.",
      ),
    suspended: z.boolean(),
    created_at: timestamp,
    erased_at: timestamp
      .optional()
      .describe("Under `/admin/users`, for an account that was deleted, until its user signs in again."),
  })
  .meta({ id: "User" });
export type User = z.infer<typeof User>;

export const ChangedUser = User.partial({
  contact_name: true,
  contact_email: true,
  contact_phone: true,
  verified_email: true,
  verified_phone: true,
}).meta({
  id: "ChangedUser",
  description:
    "Without `users:read`, the contact and verified fields and `has_passkey` are left out. " +
    "With only `grant:` scopes, `roles`, `scopes` and the `is_` flags tell of the role that was changed, and of no other.",
});
export type ChangedUser = z.infer<typeof ChangedUser>;

export const Wallet = z
  .object({
    eoa_address: z.string(),
    chain_type: z.string(),
    kind: z.enum(["external", "embedded", "cross_app"]),
  })
  .meta({ id: "Wallet" });
export type Wallet = z.infer<typeof Wallet>;

export const SmartWallet = z
  .object({
    address: z.string(),
    type: z.string().describe("Privy's name for the contract, such as safe, or cross_app for another app's."),
  })
  .meta({ id: "SmartWallet", description: "A contract, which may not exist on the chain that you pay on." });
export type SmartWallet = z.infer<typeof SmartWallet>;

export const Session = z
  .object({
    id: z.uuid(),
    device: z.string().meta({ example: "Firefox on macOS" }),
    address: z.string(),
    created_at: timestamp,
    last_used_at: timestamp.describe("To within a minute."),
    current: z.boolean().describe("Whether this request came from it."),
    signed_in_recently: z
      .boolean()
      .optional()
      .describe(
        "On the current one: whether it began in the last 10 minutes, as deleting the account needs.",
      ),
  })
  .meta({ id: "Session" });
export type Session = z.infer<typeof Session>;

export const Contact = z
  .object({
    contact_name: clearable(text(MAX_LENGTH.name)),
    contact_email: clearable(email),
    contact_phone: clearable(text()),
  })
  .meta({ id: "Contact", example: { contact_email: "member@example.org" } });
export type Contact = z.infer<typeof Contact>;

export const RoleChange = z
  .object({
    user_id: did,
    role: roleName,
    value: z.boolean(),
    if_role_revision: revision.optional().describe("Change nothing unless the role still has this revision."),
  })
  .meta({
    id: "RoleChange",
    example: { user_id: "did:privy:cm0fictional0member0000001", role: "voter", value: true },
  });
export type RoleChange = z.infer<typeof RoleChange>;

export const UserId = z.object({ id: did });

export const UserFilter = z.object({
  search: optional(text()).describe(
    "Part of a DID, name, email, verified phone or wallet address. A whole DID, email, phone or wallet finds only the users who have it.",
  ),
  role: optional(roleName),
  suspended: optional(flag),
});
export type UserFilter = z.infer<typeof UserFilter>;
