import { adminsToken } from "@/lib/auth/access";
import { config } from "@/lib/platform/config";
import { endpoint } from "@/lib/compose/endpoint";
import { Reply, route } from "@/lib/http/route";
import { LockState, Unlock } from "@/lib/accounts/passkeys/schemas";
import { unlock } from "@/lib/accounts/passkeys/unlock";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/auth/unlock", {
  GET: route({
    summary: "See whether you are locked",
    access: adminsToken,
    response: { status: 200, schema: LockState },
    run: ({ caller }) => ({ locked: caller.adminMode === "locked", origin: config().publicOrigin }),
  }),
  POST: route({
    summary: "Unlock your roles with a passkey",
    access: adminsToken,
    body: Unlock,
    response: {
      status: 204,
      headers: { "Set-Cookie": "With this session's token, it gives the locked roles for 8 hours." },
    },
    errors: ["passkey_invalid"],
    run: async ({ caller, body }) =>
      new Reply(undefined, { headers: { "set-cookie": await unlock(caller, body) } }),
  }),
});
