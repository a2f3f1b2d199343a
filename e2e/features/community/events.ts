import { newEvent } from "../../support/records";

export const access = {
  "GET /events": ["admin", 200, "events:read"],
  "GET /events/{id}": ["admin", 200, "events:read"],
  "POST /events": ["admin", 201, "events:write"],
  "PUT /events/{id}": ["admin", 200, "events:write"],
  "DELETE /events/{id}": ["admin", 200, "events:write"],
  "POST /events/{id}/codes": ["admin", 201, "events:write"],
};

const event = async ({ api }) => ({ id: (await newEvent(api)).id });

export const requests = {
  "POST /events": async () => ({ body: { title: "Clean-up", amount: 5, codes: 1 } }),
  "GET /events/{id}": event,
  "PUT /events/{id}": async (sender) => ({ ...(await event(sender)), body: { title: "Renamed" } }),
  "DELETE /events/{id}": event,
  "POST /events/{id}/codes": async (sender) => ({ ...(await event(sender)), body: { count: 1 } }),
};

export const columns = {
  events: {
    kept: "owner_id",
    impersonal: "id seq title description amount code_count claim_count expires_at search_text",
  },
  codes: { impersonal: "id seq event_id" },
};
