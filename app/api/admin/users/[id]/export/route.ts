import { admin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { exportPersonalData, PersonalData } from "@/lib/compose/export";
import { UserId } from "@/lib/accounts/users/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/users/{id}/export", {
  GET: route({
    summary: "Download everything that is held about a user",
    description: "The same document as they can download themselves.",
    access: admin("admin"),
    params: UserId,
    response: { status: 200, schema: PersonalData, contentTypes: ["application/json"] },
    run: ({ params }) => exportPersonalData(params.id),
  }),
});
