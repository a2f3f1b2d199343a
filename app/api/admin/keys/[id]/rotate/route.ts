import { changeOfAccess } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { rotateKey } from "@/lib/accounts/keys/keys";
import { IssuedKey, KeyId, Rotation } from "@/lib/accounts/keys/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/keys/{id}/rotate", {
  POST: route({
    summary: "Give an admin key a new secret",
    description:
      "The key keeps its ID, scopes and expiry. Rotated by a managed key, it expires no later than that key.",
    access: changeOfAccess,
    priority: "revocation",
    params: KeyId,
    body: Rotation,
    response: { status: 201, schema: IssuedKey },
    errors: ["key_inactive"],
    run: ({ caller, params, body }) => rotateKey(caller, params.id, body),
  }),
});
