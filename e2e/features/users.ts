import { signIn } from "../support/access";
import { newDid, ok } from "../support/client";
import { identify } from "../support/marker";

export const access = {
  "POST /auth/inspect": ["public", 200],
  "GET /users": ["user", 200],
  "POST /users": ["user", 201],
  "PUT /users": ["user", 201],
  "DELETE /users": ["own account", 204],
  "GET /users/export": ["user", 200],
  "GET /users/sessions": ["user", 200],
  "DELETE /users/sessions/{id}": ["user", 204],
  "POST /auth/logout": ["user", 204],
  "GET /auth/check": ["user", 204],
  "DELETE /admin/users/{id}": ["access", 204, "admin"],
  "POST /admin/users/import": ["access", 200, "admin"],
  "POST /admin/sign-out": ["access", 204, "admin"],
  "GET /admin/users": ["admin", 200, "users:read"],
  "GET /admin/users/{id}": ["admin", 200, "users:read"],
  "GET /admin/users/{id}/export": ["admin", 200, "admin"],
  "PUT /admin/users": ["admin", 201, "users:write"],
  "POST /admin/users/{id}/sign-out": ["admin", 204, "users:suspend"],
  "POST /admin/users/{id}/suspend": ["admin", 204, "users:suspend"],
  "POST /admin/users/{id}/restore": ["admin", 204, "users:suspend"],
};

const someone = async ({ api }) => ({ id: (await api.member()).did });

export const requests = {
  "PUT /users": async () => ({ body: { contact_name: "Member" } }),
  "DELETE /users/sessions/{id}": async ({ api, me }) => {
    const other = await api.member(me.did);
    return (await other.get("/users/sessions")).body.find(({ current }) => current);
  },
  "POST /auth/inspect": async () => ({ body: { token: "invalid.token.here" } }),
  "PUT /admin/users": async ({ api }) => ({
    body: { user_id: (await api.member()).did, role: "voter", value: true },
  }),
  "POST /admin/users/import": async () => ({ body: [{ id: newDid(), is_voter: true }] }),
  "GET /admin/users/{id}": someone,
  "GET /admin/users/{id}/export": someone,
  "DELETE /admin/users/{id}": someone,
  "POST /admin/users/{id}/sign-out": someone,
  "POST /admin/users/{id}/suspend": someone,
  "POST /admin/users/{id}/restore": someone,
};

export const columns = {
  users: {
    erased:
      "contact_name contact_email contact_phone verified_email verified_phone search_text has_passkey created_at",
    unmarkable: "roles",
    kept: "id seq suspended signed_out_at identity_issued_at erased_at",
  },
  wallets: { erased: "chain_type eoa_address", unmarkable: "user_id kind" },
  smart_wallets: { erased: "address type", unmarkable: "user_id" },
  sessions: {
    erased: "device address unlocked_at",
    unmarkable: "unlock_hash",
    kept: "id seq user_id fingerprint refreshable admitted first_issued_at created_at last_used_at token_expires_at ended_at ended_by",
  },
  everyone_signed_out: { impersonal: "id at" },
};

export async function mark({ api, me, isAdmin, mine }) {
  const ended = (await signIn(api, api.stack, { did: me.did })).with(mine.device());
  await ok(ended.post("/auth/logout"));
  await ok(identify(api, me, mine));
  await ok(me.put("/users", mine.fields(["contact_name", "contact_email", "contact_phone"])));
  if (!isAdmin) return;

  await ok(me.put("/users", mine.fields(["contact_name"])));
  await ok(identify(api, me, mine));
  // Their first verified email, phone and two kinds of wallet were replaced, and the log has only addresses.
  return { unstored: 4 };
}
