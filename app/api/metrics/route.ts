import { admin } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { Reply, route } from "@/lib/http/route";
import { metrics } from "@/lib/platform/metrics";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/metrics", {
  GET: route({
    summary: "Get this instance's Prometheus metrics",
    access: admin("metrics:read"),
    response: { status: 200, contentTypes: ["text/plain"] },
    async run() {
      const { registry } = metrics;
      return new Reply(await registry.metrics(), { headers: { "content-type": registry.contentType } });
    },
  }),
});
