import { STATUS_CODES } from "node:http";
import { KeysUnavailableError } from "@/lib/auth/token/jwks";
import { adviceOn, DISK_FULL_ADVICE, isDatabaseUnavailable, isDiskFull } from "@/lib/platform/db/errors";
import { Problem, type ProblemCode } from "@/lib/platform/problem";
import { corsHeaders } from "./cors";
import type { RawBody, Route } from "./route";

export interface Answer {
  status: number;
  body: RawBody | Uint8Array<ArrayBuffer> | null;
  headers: Record<string, string>;
}

const RETRY_AFTER_SECONDS = "5";

// The middleware never sees API paths, so their security headers are set here.
const API_HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
};

/** The one place where a thrown error becomes an answer. An unexpected one's message stays in the log. */
export function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof KeysUnavailableError) {
    return unavailable(
      "keys_unavailable",
      "Privy's keys can't be loaded, so no token can be checked. Try again shortly.",
      error,
    );
  }
  if (isDiskFull(error)) return unavailable("database_full", DISK_FULL_ADVICE, error);
  if (isDatabaseUnavailable(error)) {
    return unavailable(
      "database_unavailable",
      adviceOn(error) ?? "The database is busy or can't be reached. Try again shortly.",
      error,
    );
  }
  const detail = "The server made a mistake. Give its operator this request_id.";
  return new Problem("internal_error", detail, { cause: error });
}

function unavailable(code: ProblemCode, detail: string, cause: unknown): Problem {
  return new Problem(code, detail, {
    headers: { "retry-after": RETRY_AFTER_SECONDS },
    cause,
  });
}

/** RFC 9457. With the type `about:blank`, the title is the status's name, and `code` tells problems apart. */
export function problemAnswer({ status, code, message, options }: Problem, requestId: string): Answer {
  const problem = { type: "about:blank", title: STATUS_CODES[status], status, code, detail: message };
  return {
    status,
    body: JSON.stringify({ ...problem, request_id: requestId, ...options.members }),
    headers: { "content-type": "application/problem+json", ...options.headers },
  };
}

export function routeAnswer({ response }: Route, body: unknown, headers: Record<string, string>): Answer {
  const { status } = response;
  const [type] = response.contentTypes ?? [];
  if (type) return { status, body: body as RawBody, headers: { "content-type": type, ...headers } };
  if (!response.schema) return { status, body: null, headers };
  return { status, body: JSON.stringify(body), headers: { "content-type": "application/json", ...headers } };
}

export function withApiHeaders(
  { status, body, headers }: Answer,
  request: Request,
  requestId: string,
): Answer {
  const isHead = request.method === "HEAD";
  if (isHead && body instanceof ReadableStream) void body.cancel();
  return {
    status,
    body: isHead ? null : body,
    headers: Object.assign({ "x-request-id": requestId }, API_HEADERS, corsHeaders(request), headers),
  };
}
