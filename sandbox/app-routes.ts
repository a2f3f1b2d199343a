import type { JWK } from "jose";
import { Asset, type Routes } from "./http";

/** The SDK waits for this frame to say that it is ready. Nothing else of embedded wallets is offered. */
const EMBEDDED_WALLET_FRAME = `<!doctype html>
<title>Sandbox</title>
<script>
  onmessage = ({ data, origin, source }) => {
    if (source !== parent || !/^privy:/.test(data?.event)) return;
    const error = { type: "error", message: "The sandbox has no embedded wallets." };
    const result = data.event === "privy:iframe:ready" ? { data: {} } : { error };
    parent.postMessage({ id: data.id, event: data.event, ...result }, origin);
  };
</script>`;

export const jwksPath = (appId: string): string => `/v1/apps/${appId}/jwks.json`;

/** What the SDK and a token verifier load before anyone signs in. */
export function appRoutes(appId: string, publicJwk: JWK): Routes {
  const never = { create_on_login: "off" };
  return {
    [`GET /api/v1/apps/${appId}`]: () => ({
      id: appId,
      name: "Sandbox",
      wallet_auth: true,
      allowlist_config: {},
      embedded_wallet_config: { ethereum: never, solana: never },
    }),
    [`GET ${jwksPath(appId)}`]: () => ({ keys: [publicJwk] }),
    [`GET /apps/${appId}/embedded-wallets`]: () => new Asset("text/html", EMBEDDED_WALLET_FRAME),
    "POST /api/v1/analytics_events": () => ({}),
  };
}
