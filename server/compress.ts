import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Handler } from "@/lib/http/endpoint";
import type { Answer } from "@/lib/http/respond";

const ACCEPTS_GZIP = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i;

const compress = promisify(gzip);
/** A cached answer has the same bytes each time, and is compressed once. */
const compressed = new WeakMap<Uint8Array, Promise<Buffer<ArrayBuffer>>>();

/** Only public lists: compressing a secret beside text that an attacker chooses would leak it (BREACH). */
export function wantsGzip(handler: Handler, request: Request): boolean {
  const route = handler.endpoint.routes.GET;
  const isPublicList =
    request.method === "GET" && route?.access.kind === "public" && route.query !== undefined;
  return isPublicList && ACCEPTS_GZIP.test(request.headers.get("accept-encoding") ?? "");
}

/** Done here and not in the route, because Next drops a route's own Content-Encoding. */
export async function gzipped(answer: Answer): Promise<Answer> {
  const { body, headers } = answer;
  if (body === null || body instanceof ReadableStream) return answer;
  const bytes = typeof body === "string" ? Buffer.from(body) : body;
  const result = compressed.get(bytes) ?? compress(bytes);
  compressed.set(bytes, result);
  return { ...answer, body: await result, headers: { ...headers, "content-encoding": "gzip" } };
}
