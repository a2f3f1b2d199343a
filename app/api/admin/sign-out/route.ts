import { changeOfAccess } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { signEveryoneOut } from "@/lib/accounts/users/administer";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/sign-out", {
  POST: route({
    summary: "Sign everyone out everywhere",
    description: "You too. Keys go on working.",
    access: changeOfAccess,
    priority: "revocation",
    response: { status: 204 },
    run: ({ caller }) => signEveryoneOut(caller),
  }),
});
