import { changeOfAccess } from "@/lib/auth/access";
import { endpoint } from "@/lib/http/endpoint";
import { route } from "@/lib/http/route";
import { revokeKey } from "@/lib/keys/keys";
import { KeyId } from "@/lib/keys/schemas";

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
