import { z } from "zod";
import { user } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { asLocations, locationPaging, listOwnLocations } from "@/lib/community/locations/list";
import { route } from "@/lib/http/route";
import { FullLocation } from "@/lib/community/locations/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/locations/user", {
  GET: route({
    summary: "List your locations",
    access: user,
    query: z.object(locationPaging),
    response: { status: 200, schema: z.object({ locations: z.array(FullLocation) }) },
    run: async ({ caller, query }) => asLocations(await listOwnLocations(caller.userDid, query)),
  }),
});
