import { z } from "zod";
import { anyone, ownerOrAdmin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { getLocation } from "@/lib/community/locations/list";
import { FullLocation, LocationId, PublicLocation } from "@/lib/community/locations/schemas";
import { deleteLocation } from "@/lib/community/locations/write";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/locations/{id}", {
  GET: route({
    summary: "Get a location",
    description:
      "Its owner, admins and staff with `locations:read` see every field, and see it before it is approved.",
    access: anyone,
    params: LocationId,
    response: { status: 200, schema: z.object({ location: z.union([FullLocation, PublicLocation]) }) },
    run: async ({ caller, params }) => ({ location: await getLocation(caller, params.id) }),
  }),
  DELETE: route({
    summary: "Delete a location",
    access: ownerOrAdmin("locations:write"),
    params: LocationId,
    response: { status: 204 },
    run: ({ caller, params }) => deleteLocation(caller, params.id),
  }),
});
