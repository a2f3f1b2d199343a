import { z } from "zod";
import { admin } from "@/lib/auth/access";
import { deleteEvent, editEvent, listCodes } from "@/lib/community/events/events";
import { Code, Event, EventEdit, EventId } from "@/lib/community/events/schemas";
import { endpoint } from "@/lib/compose/endpoint";
import { asArray, paging } from "@/lib/http/paging";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/events/{id}", {
  GET: route({
    summary: "List an event's codes",
    access: admin("events:read"),
    params: EventId,
    query: z.object(paging()),
    response: { status: 200, schema: z.array(Code) },
    run: async ({ params, query }) => asArray(await listCodes(params.id, query)),
  }),
  PUT: route({
    summary: "Edit an event",
    access: admin("events:write"),
    params: EventId,
    body: EventEdit,
    response: { status: 200, schema: Event },
    run: ({ caller, params, body }) => editEvent(caller, params.id, body),
  }),
  DELETE: route({
    summary: "Delete an event that has no claims",
    access: admin("events:write"),
    params: EventId,
    response: { status: 200, schema: Event },
    errors: ["event_has_claims"],
    run: ({ caller, params }) => deleteEvent(caller, params.id),
  }),
});
