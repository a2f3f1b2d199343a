import { changeOfAccess } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { resetPasskeys } from "@/lib/accounts/passkeys/passkeys";
import { UserId } from "@/lib/accounts/users/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/users/{id}/passkeys", {
  DELETE: route({
    summary: "Reset a user's passkeys",
    description: "For a lost passkey. It also signs the user out everywhere.",
    access: changeOfAccess,
    priority: "revocation",
    params: UserId,
    response: { status: 204 },
    run: ({ caller, params }) => resetPasskeys(caller, params.id),
  }),
});
