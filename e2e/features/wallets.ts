import { ok } from "../support/client";
import { newAddress } from "../support/records";

export const access = {
  "GET /wallets": ["user", 200],
  "POST /wallets": ["user", 201],
  "PUT /wallets": ["user", 201],
};

export const requests = {
  "POST /wallets": async () => ({ body: { name: "Main", is_eoa: true, eoa_address: newAddress() } }),
  "PUT /wallets": async ({ me }) => ({
    body: { id: (await me.post("/wallets", { eoa_address: newAddress() })).body, name: "Renamed" },
  }),
};

export const columns = {
  named_wallets: { erased: "id name is_eoa eoa_address smart_address smart_index", unmarkable: "user_id" },
};

export async function mark({ me, mine }) {
  await ok(me.post("/wallets", mine.fields(["name", "eoa_address", "smart_address"])));
}
