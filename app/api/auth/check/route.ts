import { z } from "zod";
import { requireDefined } from "@/lib/accounts/roles/roles";
import { scopeName } from "@/lib/accounts/roles/schemas";
import { userOrKeyIfAsked } from "@/lib/auth/access";
import type { UserCaller } from "@/lib/auth/caller";
import { requireRole, requireScope } from "@/lib/auth/permissions";
import { isRoleName } from "@/lib/auth/roles";
import { endpoint } from "@/lib/compose/endpoint";
import { Reply, route } from "@/lib/http/route";
import { flag } from "@/lib/platform/fields";
import { invalidInput, type Problem } from "@/lib/platform/problem";

const refuse = (field: string, message: string): Problem => invalidInput([{ field, message }]);

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/auth/check", {
  GET: route({
    summary: "Check a token or a key for a reverse proxy",
    description: "With `optional=true`, a request that has no token passes too, and no user is named.",
    access: userOrKeyIfAsked,
    priority: "check",
    // Strict, because a blank or misspelt `role` or `scope` in a proxy's config would otherwise let every member in.
    query: z.strictObject({
      role: z
        .string()
        .refine((list) => list.split(",").every(isRoleName), "Must be roles' names, with commas between.")
        .optional()
        .describe("Let in only an admin, or a holder of one of these roles, with commas between."),
      optional: flag
        .optional()
        .describe("Let in a request with no token. One that is sent must pass every check. Not with `role`."),
      scope: scopeName
        .optional()
        .describe("Let in only someone who has this scope now. Not with `role` or `optional`."),
      keys: flag
        .optional()
        .describe("Also let in a key in X-Admin-Key that has `scope`. Otherwise no key is read."),
    }),
    response: {
      status: 204,
      headers: {
        "X-User-Did": "The user's DID.",
        "X-User-Roles": "The user's roles, with commas between.",
        "X-Key-Id": "The ID of the key that was let in. No user is named then.",
      },
    },
    errors: ["role_required", "passkey_required", "scope_required", "admin_required", "admin_key_invalid"],
    async run({ caller, query }) {
      if (query.optional && query.role)
        throw refuse("optional", "Can't be used with role, which needs a user.");
      if (query.scope) {
        if (query.role || query.optional !== undefined)
          throw refuse("scope", "Can't be used with role or optional.");
        requireScope(caller, query.scope);
        if (caller.key) return new Reply(undefined, { headers: { "x-key-id": caller.key.id } });
      } else if (query.keys !== undefined) {
        throw refuse("keys", "Needs scope, which says what a key must have.");
      }
      if (caller.userDid === null) return undefined;
      if (query.role) {
        const anyOf = query.role.split(",");
        // A role that the caller holds exists, so the usual check needs no second statement.
        await requireDefined(anyOf.filter((role) => !caller.roles.includes(role)));
        requireRole(caller as UserCaller, anyOf);
      }
      const headers = { "x-user-did": caller.userDid, "x-user-roles": caller.roles.join(",") };
      return new Reply(undefined, { headers });
    },
  }),
});
