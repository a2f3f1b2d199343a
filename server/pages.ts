// Pages are rendered in a process of their own, at a lower priority, so that no number of them can slow the API.
import type { IncomingMessage, ServerResponse } from "node:http";
import { NOT_A_PAGE_HEADER } from "@/lib/http/endpoint";
import { log } from "@/lib/platform/log";
import { Semaphore } from "@/lib/platform/semaphore";
import { handleApi } from "./api";
import { Renderer } from "./renderer";
import { sendStream } from "./send-stream";

export interface Pages {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  load(): Promise<unknown>;
  close(): Promise<unknown>;
}

const HOP_HEADERS = ["connection", "keep-alive", "upgrade", "transfer-encoding", "expect"];

class TooManyPages extends Error {}

const queue = (name: string): Semaphore =>
  new Semaphore({ name, atOnce: 4, maxWaiting: 1000, maxWaitMs: 20_000, refusal: () => new TooManyPages() });

/** The process starts for the first page, so an instance that serves none never pays for it. If it ends, it starts again. */
export function pageProcess(): Pages {
  // Apart, so that a page that has arrived is not kept from its scripts by those that have not.
  const [pages, files] = [queue("page"), queue("static_file")];
  let current: Renderer | undefined;

  function renderer(): Renderer {
    if (!current || current.needsReplacing) current = new Renderer();
    return current;
  }

  /** The slot is free once the answer begins, so a visitor who reads it slowly holds up nobody. */
  async function render(request: IncomingMessage): Promise<IncomingMessage | undefined> {
    const { method, url: path, socket } = request;
    // No page reads a body.
    const headers = without(request.headers, "content-length");
    await renderer().ready;
    return (path?.startsWith("/_next/static/") ? files : pages).run(async () =>
      socket.destroyed ? undefined : renderer().ask({ method, path, headers }),
    );
  }

  return {
    load: () => renderer().ready,
    async handle(request, response) {
      const answer = await render(request).catch((error: unknown) => refuse(response, error));
      if (!answer) return;
      if (answer.headers[NOT_A_PAGE_HEADER]) {
        answer.resume();
        return handleApi(request, response);
      }
      return sendStream(answer, response.writeHead(answer.statusCode ?? 500, without(answer.headers)));
    },
    close: async () => current?.stop(),
  };
}

function refuse(response: ServerResponse, err: unknown): undefined {
  const headers = { "content-type": "text/plain", "cache-control": "no-store" };
  if (err instanceof TooManyPages) {
    response
      .writeHead(503, { ...headers, "retry-after": "5", refresh: "5" })
      .end("Too many people are opening pages. This one will try again.\n");
  } else {
    log.error({ err }, "A page could not be served");
    response.writeHead(500, headers).end("This page failed. The server's log says why.\n");
  }
}

function without<Headers extends object>(headers: Headers, ...names: string[]): Headers {
  const kept = Object.entries(headers).filter(
    ([name]) => !HOP_HEADERS.includes(name) && !names.includes(name),
  );
  return Object.fromEntries(kept) as Headers;
}
