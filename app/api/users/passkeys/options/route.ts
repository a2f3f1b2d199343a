import { adminsToken } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { beginAdding } from "@/lib/accounts/passkeys/passkeys";
import { WebAuthnOptions } from "@/lib/accounts/passkeys/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/users/passkeys/options", {
  POST: route({
    summary: "Begin to add a passkey",
    access: adminsToken,
    response: { status: 200, schema: WebAuthnOptions },
    errors: ["sign_in_again", "passkey_required"],
    run: ({ caller }) => beginAdding(caller),
  }),
});
