import { z } from "zod";
import { user } from "@/lib/auth/access";
import { uuid } from "@/lib/platform/fields";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { endOwnSession } from "@/lib/accounts/users/sessions";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/users/sessions/{id}", {
  DELETE: route({
    summary: "End one of your sessions",
    access: user,
    priority: "revocation",
    params: z.object({ id: uuid }),
    response: { status: 204 },
    run: ({ caller, params }) => endOwnSession(caller, params.id),
  }),
});
