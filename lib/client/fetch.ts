import { ApiError } from "./api-error";

/** Like `fetch`, with paths such as `/users` taken from the API's base URL. */
export type ApiFetch = (path: string | URL, init?: RequestInit) => Promise<Response>;

export interface AuthFetchOptions {
  baseUrl: string;
  /** Called for each request. On a retry, `expired` is the token that the server has just refused. */
  getToken: (expired?: string) => Promise<string | null>;
  /** Told of each 403, which the caller of `authFetch` also receives. */
  onRefusal?: (error: ApiError) => void;
}

/** Sends no credential of its own, and never leaves the API's origin. */
export function createPublicFetch(baseUrl: string): ApiFetch {
  return async (path, init) => {
    const url = resolve(baseUrl, path);
    // On a redirect, fetch drops Authorization but would carry our own headers to the new host.
    const response = await fetch(url, { ...init, redirect: "manual" }).catch((cause: unknown) => {
      if (init?.signal?.aborted) throw cause;
      const detail = "The server could not be reached. Check your connection and try again.";
      throw new ApiError(0, { code: "unreachable", detail }, { cause });
    });
    if (response.type === "opaqueredirect" || (response.status >= 300 && response.headers.has("Location"))) {
      const detail = `The API at ${url.origin} answered with a redirect, which is never followed. Use its final address.`;
      throw new ApiError(response.status, { code: "redirected", detail });
    }
    return response;
  };
}

/** Adds `Access-Token` to each request, and retries once if the server finds the token expired. */
export function createAuthFetch({ baseUrl, getToken, onRefusal }: AuthFetchOptions): ApiFetch {
  const publicFetch = createPublicFetch(baseUrl);

  async function send(path: string | URL, init?: RequestInit, expired?: string): Promise<Response> {
    const token = await getToken(expired);
    if (!token) throw new Error("no access token");
    const headers = new Headers(init?.headers);
    headers.set("Access-Token", token);
    const response = await publicFetch(path, { ...init, headers });
    if (response.status !== 403) return response;

    const refusal = await ApiError.from(response.clone());
    // Access is checked before anything is changed, so a write is safe to repeat. A stream is already spent.
    const repeatable = expired === undefined && !(init?.body instanceof ReadableStream);
    if (refusal.code === "token_expired" && repeatable) return send(path, init, token);
    onRefusal?.(refusal);
    return response;
  }

  return (path, init) => send(path, init);
}

function resolve(baseUrl: string, path: string | URL): URL {
  const base = new URL(baseUrl.replace(/\/*$/, "/"));
  const url = new URL(String(path).replace(/^\/(?![/\\])/, ""), base);
  if (url.origin === base.origin) return url;
  throw new Error(`Refusing to send a request to ${url.origin}: the API is at ${base.origin}.`);
}
