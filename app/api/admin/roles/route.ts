import { z } from "zod";
import { listRoles } from "@/lib/accounts/roles/roles";
import { Role } from "@/lib/accounts/roles/schemas";
import { admin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/roles", {
  GET: route({
    summary: "List roles",
    access: admin("users:read"),
    response: { status: 200, schema: z.array(Role) },
    run: () => listRoles(),
  }),
});
