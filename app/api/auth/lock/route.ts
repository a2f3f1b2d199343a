import { user } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { Reply, route } from "@/lib/http/route";
import { lock } from "@/lib/accounts/passkeys/unlock";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/auth/lock", {
  POST: route({
    summary: "Lock this session's roles that have scopes",
    access: user,
    priority: "revocation",
    response: { status: 204, headers: { "Set-Cookie": "Deletes the unlock's cookie." } },
    run: async ({ caller }) => new Reply(undefined, { headers: { "set-cookie": await lock(caller) } }),
  }),
});
