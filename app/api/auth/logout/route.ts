import { user } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { endOwnSession } from "@/lib/accounts/users/sessions";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/auth/logout", {
  POST: route({
    summary: "End this token's session",
    access: user,
    priority: "revocation",
    response: { status: 204 },
    run: ({ caller }) => endOwnSession(caller, caller.sessionId),
  }),
});
