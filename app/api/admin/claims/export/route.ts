import { admin } from "@/lib/auth/access";
import { exportClaims } from "@/lib/community/claims/export";
import { ClaimFilter } from "@/lib/community/claims/schemas";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/claims/export", {
  GET: route({
    summary: "Download claims as CSV",
    description: "One row for each claim, with its address, amount and event.",
    access: admin("events:read"),
    query: ClaimFilter,
    response: {
      status: 200,
      contentTypes: ["text/csv"],
      headers: { "Content-Disposition": "A name for the file." },
    },
    run: ({ query }) => exportClaims(query),
  }),
});
