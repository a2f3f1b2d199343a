import { admin, changeOfAccess } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { eraseUser } from "@/lib/compose/erase";
import { getUserDetail, UserDetail } from "@/lib/compose/account";
import { UserId } from "@/lib/accounts/users/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/users/{id}", {
  GET: route({
    summary: "Get a user, with wallets, locations and sessions",
    access: admin("users:read"),
    params: UserId,
    response: { status: 200, schema: UserDetail },
    run: ({ caller, params }) => getUserDetail(caller, params.id),
  }),
  DELETE: route({
    summary: "Delete a user's account",
    access: changeOfAccess,
    params: UserId,
    response: { status: 204 },
    errors: ["last_admin", "import_busy"],
    run: ({ caller, params }) => eraseUser(caller, params.id),
  }),
});
