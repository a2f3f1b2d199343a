import { readFeed } from "@/lib/accounts/audit/feed";
import { FeedPage, FeedQuery } from "@/lib/accounts/audit/schemas";
import { admin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/admin/audit/feed", {
  GET: route({
    summary: "Follow the audit log, oldest first",
    access: admin("audit:read"),
    query: FeedQuery,
    response: { status: 200, schema: FeedPage },
    run: ({ query }) => readFeed(query),
  }),
});
