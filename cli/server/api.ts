import type { IncomingMessage, ServerResponse } from "node:http";
import { getRequestListener, RequestError } from "@hono/node-server";
import modules from "sfluv:routes";
import { log } from "@/lib/log";
import { apiPath } from "./incoming";
import { routeTable } from "./route-table";

const findRoute = routeTable(modules);

/** Calls the same route modules as Next would, without the cost of its router. */
export const handleApi: (request: IncomingMessage, response: ServerResponse) => Promise<void> =
  getRequestListener(
    (request, { incoming }) => {
      const route = findRoute(apiPath(incoming.url ?? "") ?? "");
      const handler = route?.module[request.method];
      // Only a method that Next has no handlers for, such as PROPFIND, gets here. Next answers the same.
      if (!handler) return new Response(null, { status: 400 });
      return handler(request, { params: Promise.resolve(route.params) });
    },
    {
      // For HTTP/1.0 health checks, which send no Host.
      hostname: "localhost",
      // Next shares this process, and extends the real Request and Response.
      overrideGlobalObjects: false,
      errorHandler(err) {
        if (err instanceof RequestError) return new Response(null, { status: 400 });
        log.error({ err }, "A route threw");
        return new Response(null, { status: 500 });
      },
    },
  );
