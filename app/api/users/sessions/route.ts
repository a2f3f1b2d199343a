import { z } from "zod";
import { user } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { asArray, paging } from "@/lib/http/paging";
import { route } from "@/lib/http/route";
import { Session } from "@/lib/accounts/users/schemas";
import { listSessions } from "@/lib/accounts/users/sessions";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/users/sessions", {
  GET: route({
    summary: "List your sessions",
    access: user,
    priority: "revocation",
    query: z.object(paging({ maxId: Number.MAX_SAFE_INTEGER })),
    response: { status: 200, schema: z.array(Session) },
    run: async ({ caller, query }) => asArray(await listSessions(caller, caller.userDid, query)),
  }),
});
