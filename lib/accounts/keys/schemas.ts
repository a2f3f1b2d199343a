import { z } from "zod";
import { integer, MAX_LENGTH, optional, requiredText, timestamp, uuid } from "@/lib/platform/fields";
import { scopeList } from "../roles/schemas";

export const DEFAULT_LIFE_DAYS = 90;
export const DEFAULT_GRACE_SECONDS = 3600;
export const EXPIRY_WARNING_DAYS = 14;

export const AdminKey = z
  .object({
    id: z.uuid(),
    name: z.string(),
    prefix: z.string().describe("The start of the current secret."),
    scopes: z.array(z.string()),
    status: z.enum(["active", "expired", "revoked"]),
    created_by: z
      .string()
      .nullable()
      .describe("The DID of the user who made it, or who last got the secret of the key that did."),
    created_by_key: z.string().nullable().describe("The key that made it, if one did."),
    rotated_by: z.string().nullable().describe("Likewise, who last rotated it and so got its secret."),
    created_at: timestamp,
    expires_at: timestamp,
    last_used_at: timestamp.nullable().describe("To within a minute."),
    revoked_at: timestamp.nullable(),
    grace_ends_at: timestamp.nullable().describe("Until when an old secret works, if one still does."),
    expires_soon: z.boolean().describe(`Active, with under ${EXPIRY_WARNING_DAYS} days left.`),
    creator_not_admin: z
      .boolean()
      .describe("Active, but whoever made it or last rotated it is suspended or is not an admin."),
  })
  .meta({ id: "AdminKey" });
export type AdminKey = z.infer<typeof AdminKey>;

export const IssuedKey = z
  .object({ key: AdminKey, secret: z.string().describe("Shown only here.") })
  .meta({ id: "IssuedKey" });
export type IssuedKey = z.infer<typeof IssuedKey>;

export const NewKey = z
  .object({
    name: requiredText(MAX_LENGTH.name),
    scopes: scopeList.min(1, "Choose at least one scope."),
    expires_in_days: optional(integer(1, 3650)).describe(`Default ${DEFAULT_LIFE_DAYS}.`),
  })
  .meta({ id: "NewKey", example: { name: "Monitoring", scopes: ["metrics:read"] } });
export type NewKey = z.infer<typeof NewKey>;

export const Rotation = z
  .object({
    grace_seconds: optional(integer(0, 30 * 24 * 3600)).describe(
      `How long the old secret goes on working. Default ${DEFAULT_GRACE_SECONDS}.`,
    ),
  })
  .meta({ id: "Rotation", example: { grace_seconds: 0 } });
export type Rotation = z.infer<typeof Rotation>;

export const KeyId = z.object({ id: uuid });
