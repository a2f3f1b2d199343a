import { defineRole, deleteRole } from "@/lib/accounts/roles/roles";
import { Role, RoleDefinition, RoleId } from "@/lib/accounts/roles/schemas";
import { changeOfAccess } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/roles/{name}", {
  PUT: route({
    summary: "Create or change a role",
    description: "Its holders have exactly these scopes from their next request.",
    access: changeOfAccess,
    priority: "revocation",
    params: RoleId,
    body: RoleDefinition,
    response: { status: 200, schema: Role },
    errors: ["role_changed", "role_exists"],
    run: ({ caller, params, body }) => defineRole(caller, params.name, body),
  }),
  DELETE: route({
    summary: "Delete a role that nobody holds, and that no role or active key can grant",
    access: changeOfAccess,
    params: RoleId,
    response: { status: 204 },
    errors: ["invalid_input", "role_in_use"],
    run: ({ caller, params }) => deleteRole(caller, params.name),
  }),
});
