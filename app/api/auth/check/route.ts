import { z } from "zod";
import { requireDefined } from "@/lib/accounts/roles/roles";
import { userUnlessOptional } from "@/lib/auth/access";
import { requireRole } from "@/lib/auth/permissions";
import { isRoleName } from "@/lib/auth/roles";
import { endpoint } from "@/lib/compose/endpoint";
import { Reply, route } from "@/lib/http/route";
import { flag } from "@/lib/platform/fields";
import { invalidInput } from "@/lib/platform/problem";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/auth/check", {
  GET: route({
    summary: "Check a token for a reverse proxy",
    description: "With `optional=true`, a request that has no token passes too, and no user is named.",
    access: userUnlessOptional,
    priority: "check",
    // Strict, because a blank or misspelt `role` in a proxy's config would otherwise let every member in.
    query: z.strictObject({
      role: z
        .string()
        .refine((list) => list.split(",").every(isRoleName), "Must be roles' names, with commas between.")
        .optional()
        .describe("Let in only an admin, or a holder of one of these roles, with commas between."),
      optional: flag
        .optional()
        .describe("Let in a request with no token. One that is sent must pass every check. Not with `role`."),
    }),
    response: {
      status: 204,
      headers: { "X-User-Did": "The user's DID.", "X-User-Roles": "The user's roles, with commas between." },
    },
    errors: ["role_required", "passkey_required"],
    async run({ caller, query }) {
      if (query.optional && query.role) {
        throw invalidInput([{ field: "optional", message: "Can't be used with role, which needs a user." }]);
      }
      if (caller.userDid === null) return undefined;
      if (query.role) {
        const anyOf = query.role.split(",");
        // A role that the caller holds exists, so the usual check needs no second statement.
        await requireDefined(anyOf.filter((role) => !caller.roles.includes(role)));
        requireRole(caller, anyOf);
      }
      const headers = { "x-user-did": caller.userDid, "x-user-roles": caller.roles.join(",") };
      return new Reply(undefined, { headers });
    },
  }),
});
