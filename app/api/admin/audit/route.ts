import { z } from "zod";
import { listAudit } from "@/lib/accounts/audit/list";
import { AuditEntry, AuditFilter } from "@/lib/accounts/audit/schemas";
import { admin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { asArray, paging } from "@/lib/http/paging";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/audit", {
  GET: route({
    summary: "Read the audit log, newest first",
    access: admin("audit:read"),
    query: AuditFilter.extend(paging({ maxId: Number.MAX_SAFE_INTEGER })),
    response: { status: 200, schema: z.array(AuditEntry) },
    run: async ({ query }) => asArray(await listAudit(query)),
  }),
});
