import type { IncomingMessage, ServerResponse } from "node:http";
import { getRequestListener, RequestError } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import modules from "sfluv:routes";
import { deliver, UNREAD_TIMEOUT_MS } from "@/lib/http/deliver";
import type { Answer } from "@/lib/http/respond";
import { log } from "@/lib/platform/log";
import { gzipped, wantsGzip } from "./compress";
import { apiPath } from "./incoming";
import { routeTable } from "./route-table";

const findRoute = routeTable(modules);

/** Only a stream needs a Response. */
function send(answer: Answer, response: ServerResponse): Response {
  const { status, body, headers } = deliver(answer);
  if (body instanceof ReadableStream) {
    // The adapter would not notice that a stream was given up while it waits for the socket.
    response.setTimeout(UNREAD_TIMEOUT_MS, () => response.destroy());
    return new Response(body, { status, headers });
  }
  if (body !== null) headers["content-length"] = String(Buffer.byteLength(body));
  response.writeHead(status, headers).end(body ?? undefined);
  return RESPONSE_ALREADY_SENT;
}

/** Calls the same route modules as Next would, without the cost of its router. */
export const handleApi: (request: IncomingMessage, response: ServerResponse) => Promise<void> =
  getRequestListener(
    async (request, { incoming, outgoing }) => {
      const { module, params } = findRoute(apiPath(incoming.url ?? "") ?? "");
      // A method with no export, such as PROPFIND, is refused by the handler that knows what the path allows.
      const handler = module?.[request.method] ?? module?.OPTIONS;
      if (!handler) return new Response(null, { status: 404 });
      const answer = await handler.answer(request, { params: Promise.resolve(params) });
      return send(wantsGzip(handler, request) ? await gzipped(answer) : answer, outgoing as ServerResponse);
    },
    {
      // For HTTP/1.0 health checks, which send no Host.
      hostname: "localhost",
      // In development Next shares this process, and extends the real Request and Response.
      overrideGlobalObjects: false,
      // The server discards unread bodies itself, for pages too.
      autoCleanupIncoming: false,
      errorHandler(err) {
        if (err instanceof RequestError) return new Response(null, { status: 400 });
        log.error({ err }, "A route threw");
        return new Response(null, { status: 500 });
      },
    },
  );
