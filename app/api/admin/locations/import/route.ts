import { admin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { importLocations } from "@/lib/community/locations/import/import";
import { ImportOptions, ImportReport } from "@/lib/community/locations/import/schemas";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/locations/import", {
  POST: route({
    summary: "Create and update locations from a file",
    description:
      "The body is the file: CSV, TSV, xlsx, GeoJSON or a JSON array, told by its content. " +
      "With any error nothing is stored, unless skip_invalid is set, and the 422 carries the same report.",
    access: admin("locations:write"),
    priority: "bulk",
    query: ImportOptions,
    upload: [
      "text/csv",
      "text/tab-separated-values",
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
      "application/geo+json",
      "application/json",
    ],
    samples: {
      "text/csv": "name,address\nCoffee Shop,123 Main St\n",
      "application/json": [{ name: "Coffee Shop", address: "123 Main St" }],
    },
    response: { status: 200, schema: ImportReport },
    errors: [
      "import_invalid",
      "plan_changed",
      "import_unreadable",
      "import_too_large",
      "import_busy",
      "body_too_large",
      "body_timeout",
    ],
    run: ({ caller, request, query }) => importLocations(caller, request, query),
  }),
});
