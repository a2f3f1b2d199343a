import type { Config } from "@/lib/platform/config";

export interface Page {
  nonce: string;
  https: boolean;
  /** Under `next dev`. */
  development: boolean;
}

type PageSettings = Pick<Config, "browser" | "cspOrigins">;

/** Privy's modal asks for this list of wallets even when WalletConnect is off. */
const WALLET_LIST = "https://explorer-api.walletconnect.com";
/** Privy can switch an app from one captcha to the other. hCaptcha's subdomains change, and must not be pinned. */
const TURNSTILE = "https://challenges.cloudflare.com";
const HCAPTCHA = ["https://hcaptcha.com", "https://*.hcaptcha.com"];

/** From https://docs.privy.io/security/implementation-guide/content-security-policy */
const PRIVY = {
  frames: ["https://auth.privy.io", "https://verify.walletconnect.com", "https://verify.walletconnect.org"],
  connections: [
    "https://auth.privy.io",
    "https://*.rpc.privy.systems",
    "wss://relay.walletconnect.com",
    "wss://relay.walletconnect.org",
    "wss://www.walletlink.org",
  ],
};

/** The headers of a page. The API sets its own. */
export function securityHeaders(settings: PageSettings, page: Page): Headers {
  const headers = new Headers({
    "content-security-policy": contentSecurityPolicy(settings, page),
    // Some wallets sign in through a pop-up, which plain same-origin would cut off from the page.
    "cross-origin-opener-policy": "same-origin-allow-popups",
    "permissions-policy": "geolocation=(self), camera=(), microphone=(), payment=(), usb=()",
    // OpenStreetMap serves no tiles without a Referer. Other sites learn our origin, never a path.
    "referrer-policy": "strict-origin-when-cross-origin",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
  });
  // The sandbox runs on localhost, where HSTS would pin every other local server to HTTPS too.
  if (page.https && !settings.browser.sandboxUrl) {
    headers.set("strict-transport-security", "max-age=31536000; includeSubDomains");
  }
  return headers;
}

function contentSecurityPolicy({ browser, cspOrigins }: PageSettings, { nonce, development }: Page): string {
  const { sandboxUrl, backendUrl, mapTileUrl } = browser;
  const signIn = sandboxUrl ? { frames: [sandboxUrl], connections: [sandboxUrl] } : PRIVY;
  const backend = backendUrl && new URL(backendUrl).origin;
  const localTiles = /^http:/i.test(mapTileUrl) && new URL(mapTileUrl).origin;

  const directives = {
    "default-src": ["'self'"],
    // No host is trusted for scripts: only one with the nonce runs, and those that it loads.
    "script-src": [`'nonce-${nonce}'`, "'strict-dynamic'", development && "'unsafe-eval'"],
    // Privy's modal writes its styles at run time, without a nonce.
    "style-src": ["'self'", "'unsafe-inline'", ...HCAPTCHA],
    // A merchant's picture may be on any HTTPS site.
    "img-src": ["'self'", "data:", "blob:", "https:", localTiles],
    "connect-src": [
      "'self'",
      backend,
      ...signIn.connections,
      WALLET_LIST,
      ...HCAPTCHA,
      ...cspOrigins,
      development && "ws:",
    ],
    "frame-src": [...signIn.frames, TURNSTILE, ...HCAPTCHA, ...cspOrigins],
    "worker-src": ["'self'"],
    "object-src": ["'none'"],
    "base-uri": ["'none'"],
    "form-action": ["'self'"],
    "frame-ancestors": ["'none'"],
  };
  return Object.entries(directives)
    .map(([name, sources]) => [name, ...sources.filter(Boolean)].join(" "))
    .join("; ");
}
