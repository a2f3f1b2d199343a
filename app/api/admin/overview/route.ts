import { admin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { getOverview, Overview, OverviewQuery } from "@/lib/community/overview/overview";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/overview", {
  GET: route({
    summary: "Get totals, and sign-ins and new locations by day",
    access: admin("admin"),
    query: OverviewQuery,
    response: { status: 200, schema: Overview },
    run: ({ query }) => getOverview(query),
  }),
});
