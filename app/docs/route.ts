import { config } from "@/lib/platform/config";

/** The app's accent, and Scalar's colours moved far enough from their backgrounds for WCAG AA. */
const STYLES = `
  .light-mode {
    --scalar-color-accent: #bd383d; --scalar-color-2: #555; --scalar-color-3: #616161;
    --scalar-color-green: #006b44; --scalar-color-blue: #0062a3; --scalar-color-red: #b81414;
    --scalar-color-orange: #a33c00; --scalar-color-yellow: #755b00;
  }
  .dark-mode { --scalar-color-accent: #f08080; --scalar-color-3: #999; --scalar-color-red: #ff8585; }
  /* A tab list may hold only tabs, and each request has the same menu of languages. */
  .client-libraries-list > :not([role="tab"]) { display: none !important; }
  /* The hidden link after a heading that fills its line would make a phone scroll sideways. */
  .section-container { overflow-x: clip; }
`;

// The zod inside Scalar probes for eval, and has no setting to stop it. The CSP would refuse the probe
// and report a violation on each visit, so it is refused here first.
const REFUSE_EVAL = "globalThis.Function = new Proxy(Function, { construct() { throw new EvalError(); } });";

// Scalar leaves some buttons with no name, and gives others roles and states that they can't have.
const MEND_ARIA = `new MutationObserver(() => {
  for (const element of document.querySelectorAll("aside[role=navigation], button[role=search]")) {
    element.removeAttribute("role");
  }
  for (const card of document.querySelectorAll(".response-card[role=region]")) card.role = "group";
  for (const button of document.querySelectorAll(".scalar-code-copy:not([aria-label])")) button.ariaLabel = "Copy";
  for (const button of document.querySelectorAll("button[aria-selected]:not([role])")) {
    button.ariaCurrent = button.ariaSelected;
    button.ariaSelected = null;
  }
}).observe(document.body, { subtree: true, childList: true, attributeFilter: ["aria-selected"] });`;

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
    <style>${STYLES}</style>
  </head>
  <body>
    <div id="reference"></div>
    <script nonce="${nonce}">${REFUSE_EVAL} ${MEND_ARIA}</script>
    <script nonce="${nonce}" src="/vendor/scalar.js"></script>
    <script nonce="${nonce}">
      const options = ${JSON.stringify(options).replaceAll("<", "\\u003c")};
      Scalar.createApiReference("#reference", { servers: [{ url: location.origin }], ...options });
    </script>
  </body>
</html>`;
  return new Response(html, {
    headers: { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" },
  });
}
