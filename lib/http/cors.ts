import { config } from "@/lib/platform/config";
import { Problem } from "@/lib/platform/problem";

const EXPOSED = "Link, Retry-After, X-Request-Id, X-Ignored-Fields, Content-Disposition";

export function corsHeaders(request: Request): Record<string, string> | undefined {
  if (config().corsOrigins.length === 0) return undefined;
  const origin = listedOrigin(request);
  if (!origin) return { vary: "Origin" };
  return {
    vary: "Origin",
    "access-control-allow-origin": origin,
    "access-control-expose-headers": EXPOSED,
    // For the unlock's cookie, the only one that is read. It counts for nothing from any origin but PUBLIC_URL's.
    ...(config().browser.publicUrl && { "access-control-allow-credentials": "true" }),
  };
}

/** Undefined for an OPTIONS request that is not a preflight. */
export function preflightHeaders(request: Request): Record<string, string> | undefined {
  const { headers } = request;
  if (!headers.has("origin") || !headers.has("access-control-request-method")) return undefined;
  if (!listedOrigin(request)) {
    throw new Problem("origin_not_allowed", "Add this page's origin to the server's CORS_ALLOWED_ORIGINS.");
  }
  return {
    "access-control-allow-methods": "GET, HEAD, POST, PUT, DELETE",
    "access-control-allow-headers": headers.get("access-control-request-headers") ?? "Access-Token",
    "access-control-max-age": "7200",
  };
}

function listedOrigin({ headers }: Request): string | undefined {
  return config().corsOrigins.find((origin) => origin === headers.get("origin"));
}
