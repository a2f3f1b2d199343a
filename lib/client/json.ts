import { createQuerySerializer, defaultPathSerializer } from "openapi-fetch";
import { ApiError } from "./api-error";
import type { ApiFetch } from "./fetch";
import type { Item, ListPath, Operations } from "./operations";

export interface Page<Row> {
  rows: Row[];
  /** The query of the next page, or null on the last. */
  next: string | null;
}

/** What the pages use, and `createClient` is made of. */
export interface JsonClient extends Operations<true> {
  /** One page of a list: the first, or the one that an earlier page gave as its `next`. */
  page<P extends ListPath>(path: P, options: Given, next: string): Promise<Page<Item<P>>>;
}

interface Given extends Pick<RequestInit, "headers" | "signal"> {
  path?: Record<string, unknown>;
  query?: Record<string, unknown>;
  body?: unknown;
}

export function createJsonClient(send: ApiFetch): JsonClient {
  const call =
    (method?: string) =>
    async (path: string, given: Given = {}) => {
      const headers = new Headers(given.headers);
      const body = JSON.stringify(given.body);
      if (body) headers.set("Content-Type", "application/json");
      return readJson(await send(target(path, given), { method, headers, body, signal: given.signal }));
    };

  async function page(path: string, given: Given, next: string): Promise<Page<unknown>> {
    const response = await send(target(path, given, next), { headers: given.headers, signal: given.signal });
    const body = await readJson<unknown[] | { locations: unknown[] }>(response);
    // Only the link's query is used, so paging works behind a proxy that mounts the API under another path.
    const link = /<([^>]*)>\s*;\s*rel="?next"?/.exec(response.headers.get("Link") ?? "")?.[1];
    const rows = Array.isArray(body) ? body : body.locations;
    return { rows, next: link ? new URL(link, response.url).search.slice(1) : null };
  }

  async function list(path: string, given: Given = {}): Promise<unknown[]> {
    const pages = [await page(path, given, "")];
    for (let next; (next = pages.at(-1)?.next);) pages.push(await page(path, given, next));
    return pages.flatMap(({ rows }) => rows);
  }

  async function fetch(path: string, init?: RequestInit): Promise<Response> {
    const response = await send(path, init);
    if (!response.ok) throw await ApiError.from(response);
    return response;
  }

  const methods = { get: call(), post: call("POST"), put: call("PUT"), delete: call("DELETE") };
  return { ...methods, page, list, fetch } as JsonClient;
}

export async function readJson<T>(response: Response): Promise<T> {
  if (!response.ok) throw await ApiError.from(response);
  const body = await response.text().catch((cause: unknown) => {
    // A lost connection is a TypeError. Anything else is the caller's own abort.
    if (!(cause instanceof TypeError)) throw cause;
    throw new ApiError(response.status, { detail: "The server's answer was cut off." }, { cause });
  });
  try {
    return (body ? JSON.parse(body) : undefined) as T;
  } catch (cause) {
    const detail = "The server's answer was not JSON. A proxy or a network's login page may be in the way.";
    throw new ApiError(response.status, { detail }, { cause });
  }
}

function target(template: string, { path = {}, query = {} }: Given, next = ""): string {
  for (const [, name = ""] of template.matchAll(/\{(\w+)/g)) {
    // A blank or dotted segment would vanish from the URL, and the request would reach another route.
    if (/^\.{0,2}$/.test(String(path[name] ?? ""))) {
      throw new ApiError(0, { code: "invalid_input", detail: `The ${name} for ${template} is missing.` });
    }
  }
  const search = next || createQuerySerializer()(query);
  return defaultPathSerializer(template, path) + (search && `?${search}`);
}
