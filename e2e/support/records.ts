import { randomBytes } from "node:crypto";
import type { Api } from "./client";

export const newAddress = () => `0x${randomBytes(20).toString("hex")}`;

export async function newEvent(api: Api, fields: object = {}) {
  const event = (await api.key.post("/events", { title: "Clean-up", amount: 5, codes: 1, ...fields })).body;
  const codes = (await api.key.get(`/events/${event.id}`)).body.map(({ id }) => id);
  return { ...event, codeIds: codes };
}
