import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { ZodType } from "zod";
import { loopbackOrigins, PRIVY_ORIGIN } from "./origins";

export interface Call {
  /** At the sandbox's own address. */
  url: URL;
  /** The page that is calling, or undefined for a caller that is not a page. */
  origin: string | undefined;
  /** The segment of the path that the route's `*` stands for. */
  wildcard: string;
  bearer: string;
  header(name: string): string;
  body<T>(schema: ZodType<T>): Promise<T>;
  cookie(name: string): string;
  setCookies(cookies: string[]): void;
}

/** Handlers by method and path, one segment of which may be `*`. Each returns JSON, an `Asset` or a `Redirect`. */
export type Routes = Record<string, (call: Call) => unknown>;

export class Asset {
  constructor(
    readonly type: string,
    readonly text: string,
  ) {}
}

export class Redirect {
  constructor(readonly location: string) {}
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

/** Not Privy's own `not_supported`, for which the modal blames the visitor's region. */
export const unsupported = (what: string): Refusal =>
  new Refusal(400, "sandbox_unsupported", `The sandbox does not support ${what}.`);

/** The one route that is called by the sandbox's own frame, and not by the app's page. */
export const FRAME_PATH = "/wallets/embedded";

const MAX_BODY_BYTES = 64 * 1024;

export function listener(routes: Routes, appOrigins: string[], latencyMs: number): RequestListener {
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { origin, host } = request.headers;
    const ownOrigins = loopbackOrigins([`http://localhost:${request.socket.localPort}`]);
    // Without this, any site could point a name of its own at 127.0.0.1 and read the answers.
    if (!ownOrigins.includes(`http://${host}`)) {
      throw new Refusal(403, "invalid_origin", "The sandbox answers only at its own loopback address.");
    }
    const url = new URL(`http://${host}${request.url}`);
    if (origin !== undefined) {
      const allowed = url.pathname === FRAME_PATH ? [...ownOrigins, PRIVY_ORIGIN] : appOrigins;
      if (!allowed.includes(origin)) {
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
    const [handler, wildcard] = find(routes, `${request.method} ${url.pathname}`);
    try {
      return await handler(toCall(url, wildcard, request, response));
    } finally {
      if (latencyMs > 0) await sleep(latencyMs);
    }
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

function find(routes: Routes, name: string): [handler: Routes[string], wildcard: string] {
  if (routes[name]) return [routes[name], ""];
  const segments = name.split("/");
  for (const [index, segment] of segments.entries()) {
    const handler = routes[segments.with(index, "*").join("/")];
    if (handler) return [handler, segment];
  }
  throw new Refusal(404, "not_found", `The sandbox has no ${name}.`);
}

function toCall(url: URL, wildcard: string, request: IncomingMessage, response: ServerResponse): Call {
  const { origin, authorization = "", cookie = "" } = request.headers;
  let json: Promise<unknown> | undefined;
  return {
    url,
    origin,
    wildcard,
    header: (name) => String(request.headers[name] ?? ""),
    bearer: authorization.replace(/^Bearer /, ""),
    body: async (schema) => parse(schema, await (json ??= readJson(request))),
    cookie: (name) => new URLSearchParams(cookie.replace(/; */g, "&")).get(name) ?? "",
    setCookies: (cookies) => response.setHeader("set-cookie", cookies),
  };
}

function send(response: ServerResponse, status: number, result: unknown): void {
  if (result instanceof Redirect) return void response.writeHead(302, { location: result.location }).end();
  const { type, text } =
    result instanceof Asset ? result : new Asset("application/json", JSON.stringify(result));
  response.writeHead(status, { "content-type": `${type}; charset=utf-8` }).end(text);
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_BODY_BYTES)
      throw new Refusal(413, "invalid_data", "The body is over 64 KiB.");
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString() || "{}");
  } catch {
    throw new Refusal(400, "invalid_data", "The body is not JSON.");
  }
}

export function parse<T>(schema: ZodType<T>, json: unknown): T {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${path.join(".") || "body"}: ${message}`);
  throw new Refusal(400, "invalid_data", faults.join("; "));
}
