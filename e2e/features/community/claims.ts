import { deepEqual } from "node:assert/strict";
import { ok } from "../../support/client";
import { newAddress, newEvent } from "../../support/records";

export const access = {
  "GET /claims": ["user", 200],
  "POST /claims": ["user", 201],
  "POST /claims/preview": ["user", 200],
  "GET /admin/claims": ["admin", 200, "events:read"],
  "PUT /admin/claims": ["admin", 200, "events:write"],
  "GET /admin/claims/export": ["admin", 200, "events:read"],
  "POST /admin/claims/payments": ["admin", 200, "events:write"],
  "DELETE /admin/claims/{id}/payment": ["admin", 204, "events:write"],
};

const claim = async (api) => ({ code: (await newEvent(api)).codeIds[0], address: newAddress() });
const claimed = async ({ api, me }) => (await me.post("/claims", await claim(api))).body.id;
const tx_hash = `0x${"a".repeat(64)}`;

export const requests = {
  "POST /claims": async ({ api }) => ({ body: await claim(api) }),
  "POST /claims/preview": async ({ api }) => ({ body: { code: (await claim(api)).code } }),
  "PUT /admin/claims": async (sender) => ({ body: { id: await claimed(sender), tx_hash } }),
  "POST /admin/claims/payments": async (sender) => ({ body: { ids: [await claimed(sender)], tx_hash } }),
  "DELETE /admin/claims/{id}/payment": async (sender) => {
    const id = await claimed(sender);
    await ok(sender.api.key.put("/admin/claims", { id, tx_hash }));
    return { id };
  },
};

export const columns = {
  claims: { kept: "id code_id event_id user_id address tx_hash created_at paid_at" },
};

export async function mark({ api, me }) {
  const made = await ok(me.post("/claims", await claim(api)));
  return {
    checkErasure: async () => deepEqual(await ok(api.key.get(`/admin/claims?event=${made.event}`)), [made]),
  };
}
