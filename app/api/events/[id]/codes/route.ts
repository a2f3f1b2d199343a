import { z } from "zod";
import { admin } from "@/lib/auth/access";
import { addCodes } from "@/lib/community/events/events";
import { Code, EventId, NewCodes } from "@/lib/community/events/schemas";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/events/{id}/codes", {
  POST: route({
    summary: "Add codes to an event",
    access: admin("events:write"),
    params: EventId,
    body: NewCodes,
    response: { status: 201, schema: z.array(Code) },
    run: ({ caller, params, body }) => addCodes(caller, params.id, body.count),
  }),
});
