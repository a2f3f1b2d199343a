import { randomBytes, randomUUID } from "node:crypto";
import { type Api, type Client, newDid } from "./client";
import { assertion, authenticator, creation } from "./passkeys";

export const newAddress = () => `0x${randomBytes(20).toString("hex")}`;

export async function newEvent(api: Api, fields: object = {}) {
  const event = (await api.key.post("/events", { title: "Clean-up", amount: 5, codes: 1, ...fields })).body;
  const codes = (await api.key.get(`/events/${event.id}`)).body.map(({ id }) => id);
  return { ...event, codeIds: codes };
}

/**
 * For each route that needs more than its path, a request that succeeds, on records made for it alone.
 * `me` is the user who will send it, and so owns what it touches.
 */
export function workingRequests(api: Api) {
  const someone = async () => ({ id: (await api.member()).did });
  const key = async () =>
    (await api.key.post("/admin/keys", { name: "Spare", scopes: ["audit:read"] })).body.key;
  const event = async () => ({ id: (await newEvent(api)).id });
  const claim = async () => ({ code: (await newEvent(api)).codeIds[0], address: newAddress() });
  const requests: Record<
    string,
    (me: Client & { passkey?; passkeyId? }) => Promise<{ id?: unknown; body?: unknown }>
  > = {
    "PUT /users": async () => ({ body: { contact_name: "Member" } }),
    "DELETE /users/sessions/{id}": async (me) => {
      const other = await api.member(me.did);
      return (await other.get("/users/sessions")).body.find(({ current }) => current);
    },
    "POST /wallets": async () => ({ body: { name: "Main", is_eoa: true, eoa_address: newAddress() } }),
    "PUT /wallets": async (me) => ({
      body: { id: (await me.post("/wallets", { eoa_address: newAddress() })).body, name: "Renamed" },
    }),
    "POST /users/passkeys": async (me) => ({ body: await creation(me, authenticator(api.stack.publicUrl)) }),
    "DELETE /users/passkeys/{id}": async (me) => ({ id: me.passkeyId ?? randomUUID() }),
    "POST /auth/unlock": async (me) => ({
      body: await assertion(me, me.passkey ?? authenticator(api.stack.publicUrl)),
    }),
    "DELETE /admin/users/{id}/passkeys": someone,
    "POST /auth/inspect": async () => ({ body: { token: "invalid.token.here" } }),
    "PUT /admin/users": async () => ({ body: { user_id: (await someone()).id, role: "voter", value: true } }),
    "POST /admin/users/import": async () => ({ body: [{ id: newDid(), is_voter: true }] }),
    "GET /admin/users/{id}": someone,
    "GET /admin/users/{id}/export": someone,
    "DELETE /admin/users/{id}": someone,
    "POST /admin/users/{id}/sign-out": someone,
    "POST /admin/users/{id}/suspend": someone,
    "POST /admin/users/{id}/restore": someone,
    "POST /admin/keys": async () => ({ body: { name: "Made", scopes: ["audit:read"] } }),
    "POST /admin/keys/{id}/rotate": async () => ({ id: (await key()).id, body: { grace_seconds: 0 } }),
    "DELETE /admin/keys/{id}": key,
    "POST /locations": async () => ({ body: { name: "Coffee Shop", address: "123 Main St" } }),
    "PUT /locations": async (me) => ({
      body: { id: (await api.location(me, {}, null)).id, phone: "555 0100" },
    }),
    "GET /locations/{id}": (me) => api.location(me),
    "DELETE /locations/{id}": (me) => api.location(me, {}, null),
    "PUT /admin/locations": async (me) => ({
      body: { id: (await api.location(me, {}, null)).id, approval: true },
    }),
    "POST /claims": async () => ({ body: await claim() }),
    "POST /claims/preview": async () => ({ body: { code: (await claim()).code } }),
    "PUT /admin/claims": async (me) => ({
      body: { id: (await me.post("/claims", await claim())).body.id, tx_hash: `0x${"a".repeat(64)}` },
    }),
    "POST /admin/locations/import": async () => ({ body: "name,address\nCoffee Shop,9 Import St" }),
    "POST /events": async () => ({ body: { title: "Clean-up", amount: 5, codes: 1 } }),
    "GET /events/{id}": event,
    "PUT /events/{id}": async () => ({ ...(await event()), body: { title: "Renamed" } }),
    "DELETE /events/{id}": event,
    "POST /events/{id}/codes": async () => ({ ...(await event()), body: { count: 1 } }),
  };

  return async (name: string, me: Client) => {
    const [method, path] = name.split(" ");
    const { id, body } = (await requests[name]?.(me)) ?? {};
    return { method, path: path.replace("{id}", String(id)), body };
  };
}
