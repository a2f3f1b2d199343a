import { type Call, Refusal, type Routes, unsupported } from "./http";
import type { Issuer } from "./issuer";
import type { Settings } from "./options";

/** The keys that each provider publishes for testing, with which every visitor passes. */
const CAPTCHA_SITE_KEYS = {
  hcaptcha: "h:10000000-ffff-ffff-ffff-000000000001",
  turnstile: "t:1x00000000000000000000BB",
};

/** Version 2 of the SDK has only the first. */
const WALLET_MODES = {
  "on-device": "legacy-embedded-wallets-only",
  tee: "user-controlled-server-wallets-only",
};

export const jwksPath = (appId: string): string => `/v1/apps/${appId}/jwks.json`;

/** The app's settings and keys, and the features that are refused by name. */
export function appRoutes(appId: string, settings: Settings, issuer: Issuer): Routes {
  function appConfig({ url, origin, wildcard }: Call): object {
    if (wildcard !== appId) throw new Refusal(400, "invalid_data", "Invalid Privy app ID");
    // Off, as in a new Privy app, so that only the app's own createOnLogin makes a wallet.
    const never = { create_on_login: "off" };
    // A page can see the sandbox's cookies only if both have the same host name.
    const besidePage = origin && `http://${new URL(origin).hostname}:${url.port}`;
    return {
      id: appId,
      name: "Sandbox",
      verification_key: issuer.publicPem,
      ...{ wallet_auth: true, email_auth: true, sms_auth: true, google_oauth: true, apple_oauth: true },
      allowlist_config: {},
      embedded_wallet_config: { mode: WALLET_MODES[settings.walletMode], ethereum: never, solana: never },
      // Off, SmartWalletsProvider would wait for ever. With no network it throws at once, and names itself.
      smart_wallet_config: { enabled: true, configured_networks: [] },
      enabled_captcha_provider: settings.captcha,
      captcha_site_key: settings.captcha && CAPTCHA_SITE_KEYS[settings.captcha],
      custom_api_url: settings.httpOnlyCookies ? besidePage : undefined,
    };
  }

  const leftOut = (what: string) => () => {
    throw unsupported(what);
  };

  return {
    "GET /api/v1/apps/*": appConfig,
    [`GET ${jwksPath(appId)}`]: () => ({ keys: [issuer.publicJwk] }),
    "POST /api/v1/analytics_events": () => ({}),
    "GET /api/v1/apps/*/smart_wallets": leftOut("smart wallets"),
    "POST /api/v1/siwe/link_smart_wallet": leftOut("smart wallets"),
    "POST /api/v1/siws/*": leftOut("Solana login"),
    "POST /api/v1/farcaster/*": leftOut("Farcaster login"),
    "POST /api/v1/telegram/*": leftOut("Telegram login"),
  };
}
