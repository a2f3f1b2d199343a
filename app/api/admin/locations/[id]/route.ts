import { z } from "zod";
import { admin } from "@/lib/auth/access";
import { correctLocation } from "@/lib/community/locations/administer";
import { Correction, FullLocation, LocationId, PublicLocation } from "@/lib/community/locations/schemas";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/locations/{id}", {
  PUT: route({
    summary: "Edit any location",
    description:
      "It keeps its owner and its verdict. A key without `locations:read` gets back only the public fields.",
    access: admin("locations:write"),
    params: LocationId,
    body: Correction,
    response: { status: 200, schema: z.object({ location: z.union([FullLocation, PublicLocation]) }) },
    errors: ["location_limit", "location_changed"],
    run: async ({ caller, params, body }) => ({ location: await correctLocation(caller, params.id, body) }),
  }),
});
