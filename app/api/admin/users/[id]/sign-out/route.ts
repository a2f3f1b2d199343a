import { admin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { signOutEverywhere } from "@/lib/accounts/users/administer";
import { UserId } from "@/lib/accounts/users/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/users/{id}/sign-out", {
  POST: route({
    summary: "Sign a user out everywhere",
    description: "When the user is an admin or staff, this needs the `admin` scope and a recent unlock.",
    access: admin("users:suspend"),
    priority: "revocation",
    params: UserId,
    response: { status: 204 },
    run: ({ caller, params }) => signOutEverywhere(caller, params.id),
  }),
});
