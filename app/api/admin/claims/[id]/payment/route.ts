import { admin } from "@/lib/auth/access";
import { markUnpaid } from "@/lib/community/claims/payments";
import { ClaimId, WrongPayment } from "@/lib/community/claims/schemas";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/claims/{id}/payment", {
  DELETE: route({
    summary: "Take back a claim's payment",
    description:
      "For a wrong hash. It moves no funds. The claim is unpaid again, so a payout script will pay it.",
    access: admin("events:write"),
    params: ClaimId,
    query: WrongPayment,
    response: { status: 204 },
    errors: ["already_paid"],
    run: ({ caller, params, query }) => markUnpaid(caller, params.id, query.tx_hash),
  }),
});
