import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { ZodType } from "zod";
import { loopbackOrigins } from "./origins";

export interface Call {
  /** One of the app's origins, or undefined for a caller that is not a page. */
  origin: string | undefined;
  bearer: string;
  body<T>(schema: ZodType<T>): Promise<T>;
}

/** Handlers by method and path. Each returns a value to send as JSON, or an `Asset`. */
export type Routes = Record<string, (call: Call) => unknown>;

export class Asset {
  constructor(
    readonly type: string,
    readonly text: string,
  ) {}
}

/** Sent as `{error, code}`, the form that Privy's SDK reads. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

const MAX_BODY_BYTES = 64 * 1024;

export function listener(routes: Routes, appOrigins: string[]): RequestListener {
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { origin, host, authorization } = request.headers;
    // Without this, any site could point a name of its own at 127.0.0.1 and read the answers.
    if (!loopbackOrigins([`http://localhost:${request.socket.localPort}`]).includes(`http://${host}`)) {
      throw new Refusal(403, "invalid_origin", "The sandbox answers only at its own loopback address.");
    }
    if (origin !== undefined) {
      if (!appOrigins.includes(origin)) {
        throw new Refusal(403, "invalid_origin", "This origin is not one of the sandbox's appOrigins.");
      }
      response.setHeader("access-control-allow-origin", origin);
      response.setHeader("access-control-allow-credentials", "true");
    }
    if (request.method === "OPTIONS") {
      response.setHeader(
        "access-control-allow-headers",
        request.headers["access-control-request-headers"] ?? "",
      );
      response.setHeader("access-control-max-age", "600");
      return {};
    }
    const name = `${request.method} ${request.url?.split("?")[0]}`;
    const handler = routes[name];
    if (!handler) {
      throw new Refusal(
        404,
        "not_found",
        `The sandbox has no ${name}. It offers only wallet sign-in, for one app ID.`,
      );
    }
    return handler({
      origin,
      bearer: authorization?.replace(/^Bearer /, "") ?? "",
      body: (schema) => readBody(request, schema),
    });
  }

  return (request, response) => {
    response.setHeader("cache-control", "no-store");
    response.setHeader("x-content-type-options", "nosniff");
    response.setHeader("content-security-policy", `frame-ancestors ${appOrigins.join(" ") || "'none'"}`);
    answer(request, response).then(
      (result) => send(response, 200, result),
      (error: unknown) => {
        const { status, code, message } =
          error instanceof Refusal
            ? error
            : new Refusal(500, "unknown", `The sandbox failed. ${String(error)}`);
        // The rest of the body is unread, so the connection can't carry another request.
        if (!request.complete) response.setHeader("connection", "close");
        send(response, status, { error: message, code });
      },
    );
  };
}

function send(response: ServerResponse, status: number, result: unknown): void {
  const { type, text } =
    result instanceof Asset ? result : new Asset("application/json", JSON.stringify(result));
  response.writeHead(status, { "content-type": `${type}; charset=utf-8` }).end(text);
}

async function readBody<T>(request: IncomingMessage, schema: ZodType<T>): Promise<T> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_BODY_BYTES)
      throw new Refusal(413, "invalid_data", "The body is over 64 KiB.");
    chunks.push(chunk);
  }
  let json: unknown;
  try {
    json = JSON.parse(Buffer.concat(chunks).toString() || "{}");
  } catch {
    throw new Refusal(400, "invalid_data", "The body is not JSON.");
  }
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${path.join(".") || "body"}: ${message}`);
  throw new Refusal(400, "invalid_data", faults.join("; "));
}
