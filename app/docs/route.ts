import { config } from "@/lib/config";

/** A document of its own rather than a page, so that Scalar's styles and the app's never meet. */
export function GET(request: Request): Response {
  // The middleware sets this, over any value that the caller sent.
  const nonce = request.headers.get("x-nonce")?.replace(/[^\w+/=]/g, "") ?? "";
  const { backendUrl } = config().browser;
  const options = {
    url: "/api/openapi.json",
    servers: backendUrl ? [{ url: backendUrl }] : undefined,
    // Each of these would reach Scalar's own servers, or keep a credential in storage.
    withDefaultFonts: false,
    telemetry: false,
    proxyUrl: "",
    persistAuth: false,
    agent: { disabled: true },
    mcp: { disabled: true },
    showDeveloperTools: "never",
    hideClientButton: true,
    documentDownloadType: "direct",
  };
  const html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>API reference · SFLUV</title>
    <link rel="icon" href="/icon.svg">
    <style>
      body.light-mode { --scalar-color-accent: #bd383d; }
      body.dark-mode { --scalar-color-accent: #f08080; }
    </style>
  </head>
  <body>
    <div id="reference"></div>
    <!-- Otherwise the zod inside Scalar would try eval, which the CSP forbids. -->
    <script nonce="${nonce}">globalThis.__zod_globalConfig = { jitless: true };</script>
    <script nonce="${nonce}" src="/vendor/scalar.js"></script>
    <script nonce="${nonce}">
      Scalar.createApiReference("#reference", ${JSON.stringify(options).replaceAll("<", "\\u003c")});
    </script>
  </body>
</html>`;
  return new Response(html, {
    headers: { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" },
  });
}
