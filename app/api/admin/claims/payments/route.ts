import { z } from "zod";
import { admin } from "@/lib/auth/access";
import { markPaid } from "@/lib/community/claims/payments";
import { Claim, Payments } from "@/lib/community/claims/schemas";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/claims/payments", {
  POST: route({
    summary: "Mark several claims paid by one transaction",
    description:
      "If one of them has another hash, none is marked. Repeating it with the same hash is harmless.",
    access: admin("events:write"),
    body: Payments,
    response: { status: 200, schema: z.array(Claim) },
    errors: ["not_found", "already_paid"],
    run: ({ caller, body }) => markPaid(caller, body),
  }),
});
