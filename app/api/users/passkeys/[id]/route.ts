import { passkeyOwner } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { removePasskey } from "@/lib/accounts/passkeys/passkeys";
import { PasskeyId } from "@/lib/accounts/passkeys/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/users/passkeys/{id}", {
  DELETE: route({
    summary: "Remove a passkey",
    description:
      "Needs an unlock from the last 10 minutes, and locks your other sessions. Former staff need a sign-in as recent instead.",
    access: passkeyOwner,
    priority: "revocation",
    params: PasskeyId,
    response: { status: 204 },
    errors: ["passkey_required", "sign_in_again"],
    run: ({ caller, params }) => removePasskey(caller, params.id),
  }),
});
