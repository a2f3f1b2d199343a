import type { IncomingMessage } from "node:http";
import { PEER_HEADER } from "@/lib/http/address";
import { attempt } from "@/lib/platform/attempt";
import { API_ROOTS } from "@/lib/platform/catalogue.gen";

const roots = new Set<string>(API_ROOTS);
const UNTIDY = /^[^/]|\/[/.]|[%\\#]|.\/$/;

function splitTarget(target: string): [path: string, query: string] {
  const mark = target.indexOf("?");
  return mark < 0 ? [target, ""] : [target.slice(0, mark), target.slice(mark)];
}

/** The path below /api that a request target asks for, or undefined for a page. */
export function apiPath(target: string): string | undefined {
  const [path] = splitTarget(target);
  const root = path.split("/", 2)[1] ?? "";
  if (root === "api") return path.slice("/api".length);
  return roots.has(root) ? path : undefined;
}

/** Broken percent-encoding is taken as plain text, which names nothing and so gets the usual 404. */
function tidySegment(segment: string): string {
  return encodeURIComponent(attempt(() => decodeURIComponent(segment)) ?? segment);
}

/** One spelling for each API path. Next would answer the others itself, with a redirect or an HTML error. */
export function tidyTarget(target: string): string {
  const [path, query] = splitTarget(target);
  if (!UNTIDY.test(path)) return target;
  const pathname = URL.parse(path.startsWith("/") ? `http://host${path}` : path)?.pathname ?? "";
  const tidy = `/${pathname.split("/").filter(Boolean).map(tidySegment).join("/")}`;
  const isPage = apiPath(tidy) === undefined && apiPath(target) === undefined;
  return isPage ? target : tidy + query;
}

/** Runs on each request before any router sees it, under our server and under `next start` alike. */
export function prepareIncoming(request: IncomingMessage): void {
  request.url = tidyTarget(request.url ?? "/");
  const peer = request.socket.remoteAddress ?? "";
  // Next reads `headers`, and the adapter to web requests reads `rawHeaders`.
  if (request.headers[PEER_HEADER] !== undefined) {
    request.rawHeaders = request.rawHeaders.filter(
      (_, n, all) => all[n - (n % 2)]?.toLowerCase() !== PEER_HEADER,
    );
  }
  request.headers[PEER_HEADER] = peer;
  request.rawHeaders.push(PEER_HEADER, peer);
}
