import { probe } from "@/lib/auth/access";
import { checkReady, Health } from "@/lib/http/health";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/health/ready", {
  GET: route({
    summary: "Check the database and Privy's keys",
    access: probe,
    response: { status: 200, schema: Health },
    errors: ["database_unavailable", "database_full", "keys_unavailable"],
    run: checkReady,
  }),
});
