import { z } from "zod";
import { admin } from "@/lib/auth/access";
import { createEvent } from "@/lib/community/events/events";
import { listEvents } from "@/lib/community/events/list";
import { Event, EventFilter, NewEvent } from "@/lib/community/events/schemas";
import { endpoint } from "@/lib/compose/endpoint";
import { asArray, paging } from "@/lib/http/paging";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/events", {
  GET: route({
    summary: "List events, newest first",
    access: admin("events:read"),
    query: EventFilter.extend(paging()),
    response: { status: 200, schema: z.array(Event) },
    run: async ({ query }) => asArray(await listEvents(query)),
  }),
  POST: route({
    summary: "Create an event with its codes",
    access: admin("events:write"),
    body: NewEvent,
    response: { status: 201, schema: Event },
    run: ({ caller, body }) => createEvent(caller, body),
  }),
});
