import { z } from "zod";
import { adminsToken, passkeyOwner } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { addPasskey, listPasskeys } from "@/lib/accounts/passkeys/passkeys";
import { NewPasskey, Passkey } from "@/lib/accounts/passkeys/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/users/passkeys", {
  GET: route({
    summary: "List your passkeys",
    access: passkeyOwner,
    response: { status: 200, schema: z.array(Passkey) },
    run: ({ caller }) => listPasskeys(caller),
  }),
  POST: route({
    summary: "Add a passkey",
    description:
      "The first needs a sign-in from the last 10 minutes, and later ones an unlock from the last 10 minutes.",
    access: adminsToken,
    body: NewPasskey,
    response: { status: 201, schema: Passkey },
    errors: ["sign_in_again", "passkey_required", "passkey_invalid"],
    run: ({ caller, body }) => addPasskey(caller, body),
  }),
});
