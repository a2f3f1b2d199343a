import { z } from "zod";
import { anyone, user } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { asLocations, locationPaging, directoryVersion, listDirectory } from "@/lib/community/locations/list";
import { route } from "@/lib/http/route";
import {
  DirectoryFilter,
  FullLocation,
  LocationEdit,
  NewLocation,
  PublicLocation,
} from "@/lib/community/locations/schemas";
import { createLocation, editLocation } from "@/lib/community/locations/write";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/locations", {
  GET: route({
    summary: "List approved locations",
    access: anyone,
    query: DirectoryFilter.extend(locationPaging),
    response: { status: 200, schema: z.object({ locations: z.array(PublicLocation) }) },
    version: directoryVersion,
    run: async ({ query }) => asLocations(await listDirectory(query)),
  }),
  POST: route({
    summary: "Submit a location for review",
    access: user,
    body: NewLocation,
    response: { status: 201, schema: z.object({ location: FullLocation }) },
    errors: ["location_limit"],
    run: async ({ caller, body }) => ({ location: await createLocation(caller, body) }),
  }),
  PUT: route({
    summary: "Edit a location of yours",
    description:
      "A new name, address, position or link, or any edit of a rejected one, sends it back to review.",
    access: user,
    body: LocationEdit,
    response: { status: 201, schema: z.object({ location: FullLocation }) },
    errors: ["not_found", "location_changed", "location_limit"],
    run: async ({ caller, body }) => ({ location: await editLocation(caller, body) }),
  }),
});
