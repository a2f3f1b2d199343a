import { type NextRequest, NextResponse } from "next/server";
import { config as settings } from "@/lib/platform/config";
import { securityHeaders } from "@/lib/http/security-headers";

/** Sets the pages' security headers. It decides no access: each API route does that for itself. */
export function middleware(request: NextRequest): NextResponse {
  const nonce = btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(18))));
  const headers = securityHeaders(settings(), {
    nonce,
    // Believing any caller is safe here, since browsers ignore HSTS over plain HTTP.
    https: /^https\b/i.test(request.headers.get("x-forwarded-proto") ?? request.nextUrl.protocol),
    development: process.env.NODE_ENV === "development",
  });

  // Next finds the nonce for its own scripts in the request's policy; our pages read x-nonce.
  const forwarded = new Headers(request.headers);
  forwarded.set("content-security-policy", headers.get("content-security-policy") ?? "");
  forwarded.set("x-nonce", nonce);
  return NextResponse.next({ request: { headers: forwarded }, headers });
}

export const config = {
  runtime: "nodejs",
  // Next buffers the body of any request that matches, and cuts it at 10 MB, so API paths must not.
  // `npm run openapi` writes the list of them.
  matcher:
    "/((?!(?:api|_next/static|users|admin|auth|wallets|locations|events|claims|health|metrics|openapi\\.json)(?:/|$)).*)",
};
