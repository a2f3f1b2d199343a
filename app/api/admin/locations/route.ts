import { z } from "zod";
import { admin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { asLocations, locationPaging, listAllLocations } from "@/lib/community/locations/list";
import { route } from "@/lib/http/route";
import { FullLocation, PublicLocation, QueueFilter, Review } from "@/lib/community/locations/schemas";
import { reviewLocation } from "@/lib/community/locations/administer";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/locations", {
  GET: route({
    summary: "List all locations, with every field",
    access: admin("locations:read"),
    query: QueueFilter.extend(locationPaging),
    response: { status: 200, schema: z.object({ locations: z.array(FullLocation) }) },
    run: async ({ query }) => asLocations(await listAllLocations(query)),
  }),
  PUT: route({
    summary: "Approve, reject or reassign a location",
    description: "A key without `locations:read` gets back only the public fields.",
    access: admin("locations:write"),
    body: Review,
    response: { status: 201, schema: z.object({ location: z.union([FullLocation, PublicLocation]) }) },
    errors: ["not_found", "location_limit", "location_changed"],
    run: async ({ caller, body }) => ({ location: await reviewLocation(caller, body) }),
  }),
});
