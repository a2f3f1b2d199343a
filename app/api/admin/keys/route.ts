import { z } from "zod";
import { admin, changeOfAccess } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { asArray, paging } from "@/lib/http/paging";
import { route } from "@/lib/http/route";
import { createKey, listKeys } from "@/lib/accounts/keys/keys";
import { AdminKey, IssuedKey, NewKey } from "@/lib/accounts/keys/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/keys", {
  GET: route({
    summary: "List admin keys",
    access: admin("admin"),
    query: z.object(paging()),
    response: { status: 200, schema: z.array(AdminKey) },
    run: async ({ query }) => asArray(await listKeys(query)),
  }),
  POST: route({
    summary: "Create an admin key",
    description: "A key made by a managed key expires no later than that key does.",
    access: changeOfAccess,
    body: NewKey,
    response: { status: 201, schema: IssuedKey },
    run: ({ caller, body }) => createKey(caller, body),
  }),
});
