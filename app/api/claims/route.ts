import { z } from "zod";
import { user } from "@/lib/auth/access";
import { createClaim } from "@/lib/community/claims/claiming";
import { listClaims } from "@/lib/community/claims/claims";
import { Claim, NewClaim } from "@/lib/community/claims/schemas";
import { endpoint } from "@/lib/compose/endpoint";
import { asArray, paging } from "@/lib/http/paging";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/claims", {
  GET: route({
    summary: "List your claims",
    access: user,
    query: z.object(paging()),
    response: { status: 200, schema: z.array(Claim) },
    run: async ({ caller, query }) => asArray(await listClaims(query, caller.userDid)),
  }),
  POST: route({
    summary: "Claim an event's code",
    description: "Each code works once, and each user and address can claim once per event.",
    access: user,
    body: NewClaim,
    response: { status: 201, schema: Claim },
    errors: ["not_found", "code_claimed", "already_claimed", "event_expired"],
    run: ({ caller, body }) => createClaim(caller, body),
  }),
});
