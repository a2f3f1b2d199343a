import { admin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { setSuspended } from "@/lib/accounts/users/administer";
import { UserId } from "@/lib/accounts/users/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/users/{id}/suspend", {
  POST: route({
    summary: "Suspend a user",
    description: "When the user is an admin or staff, this needs the `admin` scope and a recent unlock.",
    access: admin("users:suspend"),
    priority: "revocation",
    params: UserId,
    response: { status: 204 },
    errors: ["last_admin"],
    run: ({ caller, params }) => setSuspended(caller, params.id, true),
  }),
});
