import { z } from "zod";
import { admin } from "@/lib/auth/access";
import { listClaims } from "@/lib/community/claims/claims";
import { markPaid } from "@/lib/community/claims/payments";
import { Claim, ClaimFilter, Payment } from "@/lib/community/claims/schemas";
import { endpoint } from "@/lib/compose/endpoint";
import { asArray, paging } from "@/lib/http/paging";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/claims", {
  GET: route({
    summary: "List claims, oldest first",
    access: admin("events:read"),
    query: ClaimFilter.extend(paging()),
    response: { status: 200, schema: z.array(Claim) },
    run: async ({ query }) => asArray(await listClaims(query)),
  }),
  PUT: route({
    summary: "Mark a claim paid",
    description: "Repeating it with the same hash is harmless.",
    access: admin("events:write"),
    body: Payment,
    response: { status: 200, schema: Claim },
    errors: ["not_found", "already_paid"],
    run: async ({ caller, body: { id, tx_hash } }) =>
      (await markPaid(caller, { ids: [id], tx_hash }))[0] as Claim,
  }),
});
