import { probe } from "@/lib/auth/access";
import { Health, HEALTHY } from "@/lib/http/health";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/health", {
  GET: route({
    summary: "Check that the process is alive",
    access: probe,
    response: { status: 200, schema: Health },
    run: () => HEALTHY,
  }),
});
