import { randomUUID } from "node:crypto";
import { ok } from "../support/client";
import { assertion, authenticator, creation, unlock } from "../support/passkeys";

export const access = {
  "POST /auth/lock": ["user", 204],
  "GET /users/passkeys": ["admin's token", 200],
  "GET /auth/unlock": ["admin's token", 200],
  "POST /auth/unlock/options": ["admin's token", 200],
  "POST /auth/unlock": ["admin's token", 204],
  "POST /users/passkeys/options": ["own passkeys", 200],
  "POST /users/passkeys": ["own passkeys", 201],
  "DELETE /users/passkeys/{id}": ["own passkeys", 204],
  "DELETE /admin/users/{id}/passkeys": ["access", 204, "admin"],
};

export const requests = {
  "POST /users/passkeys": async ({ api, me }) => ({
    body: await creation(me, authenticator(api.stack.publicUrl)),
  }),
  "DELETE /users/passkeys/{id}": async ({ me }) => ({ id: me.passkeyId ?? randomUUID() }),
  "POST /auth/unlock": async ({ api, me }) => ({
    body: await assertion(me, me.passkey ?? authenticator(api.stack.publicUrl)),
  }),
  "DELETE /admin/users/{id}/passkeys": async ({ api }) => ({ id: (await api.member()).did }),
};

export const columns = {
  passkeys: {
    erased: "id name public_key counter transports created_at last_used_at",
    unmarkable: "user_id host credential_id",
  },
  // Its rows are gone within minutes, and name no user.
  passkey_challenges: { impersonal: "challenge session_id expires_at" },
};

export async function mark({ api, me, isAdmin, mine }) {
  if (!isAdmin) return;
  const passkey = authenticator(api.stack.publicUrl);
  const added = await creation(me, passkey);
  added.credential.response.transports = [mine.mark()];
  await ok(me.post("/users/passkeys", { ...added, name: mine.mark() }));
  return { me: await unlock(me, passkey) };
}
