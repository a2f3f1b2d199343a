import { adminsToken } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { WebAuthnOptions } from "@/lib/accounts/passkeys/schemas";
import { beginUnlocking } from "@/lib/accounts/passkeys/unlock";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/auth/unlock/options", {
  POST: route({
    summary: "Begin to unlock",
    description: "The challenge works once, for 5 minutes, and only for this session.",
    access: adminsToken,
    response: { status: 200, schema: WebAuthnOptions },
    errors: ["passkey_required"],
    run: ({ caller }) => beginUnlocking(caller),
  }),
});
