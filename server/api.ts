import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import type { ReadableStream as NodeStream } from "node:stream/web";
import { getRequestListener, RequestError } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import modules from "sfluv:routes";
import { deliver } from "@/lib/http/deliver";
import type { Answer } from "@/lib/http/respond";
import { log } from "@/lib/platform/log";
import { gzipped, wantsGzip } from "./compress";
import { apiPath } from "./incoming";
import { routeTable } from "./route-table";
import { sendStream } from "./send-stream";

const findRoute = routeTable(modules);

function send(whole: Answer, response: ServerResponse): Promise<void> | undefined {
  const { answer, sent } = deliver(whole);
  const { status, body, headers } = answer;
  if (body instanceof ReadableStream) {
    void sendStream(Readable.fromWeb(body as NodeStream), response.writeHead(status, headers));
  } else {
    if (body !== null) headers["content-length"] = String(Buffer.byteLength(body));
    response.writeHead(status, headers).end(body ?? undefined);
  }
  return sent;
}

/** Calls the same route modules as Next would, without the cost of its router. */
export const handleApi: (request: IncomingMessage, response: ServerResponse) => Promise<void> =
  getRequestListener(
    async (request, { incoming, outgoing }) => {
      const { module, params } = findRoute(apiPath(incoming.url ?? "") ?? "");
      // A method with no export, such as PROPFIND, is refused by the handler that knows what the path allows.
      const handler = module?.[request.method] ?? module?.OPTIONS;
      if (!handler) return new Response(null, { status: 404 });
      const response = outgoing as ServerResponse;
      await handler.serve(request, { params: Promise.resolve(params) }, (answer) =>
        wantsGzip(handler, request)
          ? gzipped(answer).then((smaller) => send(smaller, response))
          : send(answer, response),
      );
      return RESPONSE_ALREADY_SENT;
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
