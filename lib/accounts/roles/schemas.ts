import { z } from "zod";
import { SCOPES } from "@/lib/auth/permissions";
import { isRoleName } from "@/lib/auth/roles";
import { clearable, text } from "@/lib/platform/fields";

const NAME_RULE = "1 to 40 of a-z, 0-9, _ and -, starting with a letter";

export const roleName = z.string().refine(isRoleName, `Must be ${NAME_RULE}.`).meta({ example: "voter" });

export const Role = z
  .object({
    name: z.string(),
    description: z.string(),
    scopes: z.array(z.string()).describe("What its holders may do, as a key with these scopes may."),
    built_in: z.boolean(),
  })
  .meta({ id: "Role" });
export type Role = z.infer<typeof Role>;

export const RoleDefinition = z
  .object({
    scopes: z.array(z.enum(SCOPES)).describe("All of them, and never `admin`. The list may be empty."),
    description: clearable(text()),
  })
  .meta({
    id: "RoleDefinition",
    example: { scopes: ["users:read"], description: "Answers members' questions" },
  });
export type RoleDefinition = z.infer<typeof RoleDefinition>;

/** Checked by the route, so that a bad name is a 400 that gives the rule, and not a 404. */
export const RoleId = z.object({ name: z.string().describe(`${NAME_RULE}.`) });

export const BAD_NAME = `Must be ${NAME_RULE}.`;
