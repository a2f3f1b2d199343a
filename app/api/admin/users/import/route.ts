import { changeOfAccess } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { importUsers } from "@/lib/accounts/users/import/import";
import { UserImportOptions, UserImportReport } from "@/lib/accounts/users/import/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/users/import", {
  POST: route({
    summary: "Bring users from another deployment, or from Privy",
    description:
      "The body is a JSON array of users, or {users}, as GET /admin/users gives them here or in SFLUV's backend. " +
      "It may also be Privy's {data}, whose linked_accounts give verified contacts and wallets to users who have sent no identity token. " +
      "Pages may follow one another, or stand in one array. Rows are numbered from 1, and `ignored` names up to 100 fields. " +
      "It adds roles and suspensions, fills blank contact fields, and removes nothing. With any error nothing is stored.",
    access: changeOfAccess,
    priority: "bulk",
    query: UserImportOptions,
    upload: ["application/json"],
    samples: {
      "application/json": [{ id: "did:privy:cm0fictional0member0000001", contact_name: "Fictional member" }],
    },
    response: { status: 200, schema: UserImportReport },
    errors: ["invalid_json", "import_too_large", "import_busy", "last_admin", "plan_changed"],
    run: ({ caller, request, query }) => importUsers(caller, request, query),
  }),
});
