import { ApiError } from "@/lib/client/api-error";
import { type ApiFetch, createAuthFetch as createTokenFetch, createPublicFetch } from "@/lib/client/fetch";
import { createJsonClient } from "@/lib/client/json";
import type { components } from "@/lib/client/openapi.gen";
import type { Operations } from "@/lib/client/operations";
import { isSecureUrl, secureBaseUrl } from "@/lib/platform/secure-url";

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

export type Client = Operations;

export function createClient(options: ClientOptions): Client {
  return createJsonClient(transport(options)) as Client;
}

export interface AuthFetchOptions {
  /** Any backend, over HTTPS or on loopback. In a page it can be a path on the page's own origin, like `/api`. */
  baseUrl: string | undefined;
  /** Such as Privy's `getAccessToken`. It is called for each request, and again if the token has expired. */
  getToken: () => string | null | Promise<string | null>;
}

/**
 * A `fetch` that takes paths from `baseUrl`, adds `Access-Token`, and retries once on a 403 `token_expired`.
 * It throws rather than go without a token, reach another origin or follow a redirect.
 */
export function createAuthFetch({ baseUrl, getToken }: AuthFetchOptions): ApiFetch {
  const to = (url: string | undefined): ApiFetch =>
    createTokenFetch({ baseUrl: secureBaseUrl("baseUrl", url), getToken: async () => getToken() });
  if (!baseUrl?.startsWith("/")) return to(baseUrl);
  // A page may first be rendered on a server, which has no location.
  return async (path, init) => to((globalThis.location?.origin ?? "") + baseUrl)(path, init);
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
    ? createTokenFetch({ baseUrl: url, getToken: async () => getToken() })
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
