import { changeOfAccess } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { revokeKey } from "@/lib/accounts/keys/keys";
import { KeyId } from "@/lib/accounts/keys/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/keys/{id}", {
  DELETE: route({
    summary: "Revoke an admin key",
    access: changeOfAccess,
    priority: "revocation",
    params: KeyId,
    response: { status: 204 },
    run: ({ caller, params }) => revokeKey(caller, params.id),
  }),
});
