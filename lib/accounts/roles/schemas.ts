import { z } from "zod";
import { isRoleName } from "@/lib/auth/roles";
import { isScope, type Scope, SCOPES } from "@/lib/auth/scopes";
import { clearable, integer, MAX_INT, text } from "@/lib/platform/fields";

const NAME_RULE = "1 to 40 of a-z, 0-9, _ and -, starting with a letter";

export const roleName = z.string().refine(isRoleName, `Must be ${NAME_RULE}.`).meta({ example: "voter" });

const MOST_SCOPES = 50;

export const BAD_SCOPE =
  `Must be one of ${SCOPES.join(", ")}; or grant: and the name of a role other than admin; ` +
  "or app: and 1 to 60 of a-z, 0-9, _, ., : and -.";

/** The fixed scopes are an alternative of their own so that the reference lists them. */
export const scopeName = z.union(
  [
    z.enum(SCOPES),
    z
      .string()
      .refine(isScope, BAD_SCOPE)
      .describe("`grant:ROLE` or `app:NAME`.")
      .meta({ example: "app:reports" }),
  ],
  BAD_SCOPE,
) as z.ZodType<Scope>;

export const scopeList = z
  .array(scopeName)
  .refine((scopes) => new Set(scopes).size <= MOST_SCOPES, `There can be at most ${MOST_SCOPES} scopes.`);

export const revision = integer(0, MAX_INT);

export const Role = z
  .object({
    name: z.string(),
    description: z.string(),
    scopes: z.array(z.string()).describe("What its holders may do, as a key with these scopes may."),
    built_in: z.boolean(),
    revision: z
      .int()
      .describe("Rises at each change, and never repeats, even if the role is deleted and made again."),
  })
  .meta({ id: "Role" });
export type Role = z.infer<typeof Role>;

export const RoleDefinition = z
  .object({
    scopes: scopeList
      .optional()
      .describe(
        `All of them: up to ${MOST_SCOPES}, or none, and never \`admin\`. Left out, a role that exists keeps its own.`,
      ),
    description: clearable(text()),
    if_revision: revision.optional().describe("Save only if the role still has this revision."),
    if_absent: z.boolean().optional().describe("Save only if no role has this name."),
  })
  .meta({
    id: "RoleDefinition",
    example: { scopes: ["users:read"], description: "Answers members' questions" },
  });
export type RoleDefinition = z.infer<typeof RoleDefinition>;

/** Checked by the route, so that a bad name is a 400 that gives the rule, and not a 404. */
export const RoleId = z.object({ name: z.string().describe(`${NAME_RULE}.`) });

export const BAD_NAME = `Must be ${NAME_RULE}.`;
