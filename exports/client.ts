import { createQuerySerializer, defaultPathSerializer } from "openapi-fetch";
import { ApiError } from "@/lib/client/api-error";
import { type ApiFetch, createAuthFetch, createPublicFetch } from "@/lib/client/fetch";
import { createJsonClient } from "@/lib/client/json";
import type { components } from "@/lib/client/openapi.gen";
import type { Arguments, Item, ListPath, Method, Path, Result } from "@/lib/client/operations";
import { isSecureUrl } from "@/lib/platform/secure-url";

export { ApiError };

/** The API's records by name, like `Schemas["User"]`. */
export type Schemas = components["schemas"];

export interface ClientOptions {
  /** Where the API is. HTTPS, or plain HTTP on loopback. */
  url: string;
  /** `ADMIN_KEY` or a managed key. Never give one to a browser. */
  adminKey?: string;
  /** Gives a Privy access token. It is called for each request, and again if the token has expired. */
  getToken?: () => string | null | Promise<string | null>;
}

type Call<M extends Method> = <P extends Path<M>>(
  path: P,
  ...options: Arguments<M, P>
) => Promise<Result<M, P>>;

/** Each method throws an `ApiError` for any status but 2xx. */
export interface Client {
  get: Call<"get">;
  post: Call<"post">;
  put: Call<"put">;
  delete: Call<"delete">;
  /** The records on every page of a list. */
  list<P extends ListPath>(path: P, ...options: Arguments<"get", P>): Promise<Item<P>[]>;
  /** For a body that is not JSON: an import, an export or the metrics. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
}

interface Given extends Pick<RequestInit, "headers" | "signal"> {
  path?: Record<string, unknown>;
  query?: Record<string, unknown>;
  body?: unknown;
}

export function createClient(options: ClientOptions): Client {
  const send = transport(options);
  const json = createJsonClient(send);
  const init = ({ headers, signal }: Given): RequestInit => ({ headers, signal });
  const untyped = {
    get: async (path: string, given: Given = {}) => json.get(target(path, given), init(given)),
    post: async (path: string, given: Given = {}) => json.post(target(path, given), given.body, init(given)),
    put: async (path: string, given: Given = {}) => json.put(target(path, given), given.body, init(given)),
    delete: async (path: string, given: Given = {}) => json.delete(target(path, given), init(given)),
    async list(path: string, given: Given = {}) {
      const pages = await json.pages<unknown[] | { locations: unknown[] }>(target(path, given), init(given));
      return pages.flatMap((page) => (Array.isArray(page) ? page : page.locations));
    },
    async fetch(path: string, request?: RequestInit) {
      const response = await send(path, request);
      if (!response.ok) throw await ApiError.from(response);
      return response;
    },
  };
  return untyped as Client;
}

function transport(options: ClientOptions): ApiFetch {
  const { url, adminKey, getToken } = options;
  const base = new URL(url);
  // Even a client with no credential may carry one, to the token inspector.
  if (!isSecureUrl(base) || base.username || base.password) {
    throw new Error(
      "url must be https:// with no password in it. Plain http:// is allowed only for localhost.",
    );
  }
  const send = getToken
    ? createAuthFetch({ baseUrl: url, getToken: async () => getToken() })
    : createPublicFetch(url);

  // An unset variable must not pass for "no key", and Headers would quote a bad key in its own error.
  if ("adminKey" in options && !/^[\x20-\x7e]+$/.test(adminKey?.trim() ?? "")) {
    throw new Error("adminKey is empty, or is not one line of ASCII characters.");
  }
  return (path, request) => {
    const headers = new Headers(request?.headers);
    if (adminKey) headers.set("X-Admin-Key", adminKey);
    // A server with SFLUV_COMPAT knows our own client by this, and gives it the answers that its types describe.
    headers.append("Accept", "application/problem+json, */*");
    return send(path, { ...request, headers });
  };
}

function target(template: string, { path = {}, query = {} }: Given): string {
  for (const [name] of template.matchAll(/(?<=\{)\w+/g)) {
    // A blank or dotted segment would vanish from the URL, and the request would reach another route.
    if (/^\.{0,2}$/.test(String(path[name] ?? ""))) {
      throw new ApiError(0, { code: "invalid_input", detail: `The ${name} for ${template} is missing.` });
    }
  }
  const search = createQuerySerializer()(query);
  return defaultPathSerializer(template, path) + (search && `?${search}`);
}
