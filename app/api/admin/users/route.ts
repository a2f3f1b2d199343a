import { z } from "zod";
import { admin, granter } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { asArray, paging } from "@/lib/http/paging";
import { route } from "@/lib/http/route";
import { setRole } from "@/lib/accounts/users/administer";
import { listUsers } from "@/lib/accounts/users/list";
import { ChangedUser, RoleChange, User, UserFilter } from "@/lib/accounts/users/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/users", {
  GET: route({
    summary: "List users",
    access: admin("users:read"),
    query: UserFilter.extend(paging()),
    response: { status: 200, schema: z.array(User) },
    run: async ({ query }) => asArray(await listUsers(query)),
  }),
  PUT: route({
    summary: "Grant or remove a role",
    description:
      "For `admin`, or a role that has scopes, this is a change of access, which needs the `admin` scope. " +
      "Staff also need that scope to change their own roles, or those of other staff or admins.",
    access: granter,
    priority: "revocation",
    body: RoleChange,
    response: { status: 201, schema: ChangedUser },
    errors: ["not_found", "last_admin", "role_changed", "account_deleted"],
    run: ({ caller, body }) => setRole(caller, body),
  }),
});
