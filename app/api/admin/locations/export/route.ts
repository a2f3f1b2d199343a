import { admin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { exportLocations, ExportOptions } from "@/lib/community/locations/export";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/locations/export", {
  GET: route({
    summary: "Download every location",
    description: "Private fields are included. Importing the file again changes nothing.",
    access: admin("locations:read"),
    query: ExportOptions,
    response: {
      status: 200,
      contentTypes: ["text/csv", "application/geo+json"],
      headers: { "Content-Disposition": "A name for the file." },
    },
    run: ({ query }) => exportLocations(query.format),
  }),
});
