import { DEFAULT_TOKEN_SECONDS } from "./issuer";
import { loopbackOrigins } from "./origins";

export type WalletMode = "on-device" | "tee";

export interface SandboxOptions {
  /** Where the app's pages are served, like `http://localhost:3000`. Loopback only. */
  appOrigins: string[];
  /** Default: any free port. */
  port?: number;
  /** A folder in which the key, the users and the sign-ins outlive a restart. */
  stateDir?: string;
  /** How long access and identity tokens last. Default: an hour. */
  tokenSeconds?: number;
  /** 25 letters and digits, as Privy's SDK requires. */
  appId?: string;
  /** Whether a sign-in comes with an identity token. Default: true. */
  identityTokens?: boolean;
  /** The only URLs to which Google and Apple may return, matched exactly. Default: any at `appOrigins`. */
  allowedRedirects?: string[];
  /** Makes each sign-in by code or by wallet need a token from this captcha. */
  captcha?: "hcaptcha" | "turnstile";
  /** Keeps the refresh token in an HttpOnly cookie, as Privy does for an app with its own domain. */
  httpOnlyCookies?: boolean;
  /** How long each answer is held back after its request has taken effect. */
  latencyMs?: number;
  /** How the SDK reaches embedded wallets. Privy gives new apps `"tee"`. Default: `"on-device"`. */
  walletMode?: WalletMode;
  /** By chain ID, where the demo wallets send transactions, if the app adds no such chain to them. */
  rpcUrls?: Record<number, string>;
}

export type Settings = SandboxOptions &
  Required<
    Pick<SandboxOptions, "port" | "tokenSeconds" | "identityTokens" | "latencyMs" | "walletMode" | "rpcUrls">
  >;

export function checkOptions(options: SandboxOptions): Settings {
  const { port = 0, tokenSeconds = DEFAULT_TOKEN_SECONDS, identityTokens = true, latencyMs = 0 } = options;
  const { walletMode = "on-device", rpcUrls = {} } = options;
  const appOrigins = loopbackOrigins(options.appOrigins);
  if (options.appId !== undefined && !/^[a-z\d]{25}$/i.test(options.appId)) {
    throw new Error("appId must be 25 letters and digits, or Privy's SDK refuses it.");
  }
  if (!Number.isInteger(tokenSeconds) || tokenSeconds < 1) {
    throw new Error("tokenSeconds must be a whole number above 0.");
  }
  if (!Number.isInteger(latencyMs) || latencyMs < 0)
    throw new Error("latencyMs must be a whole number from 0.");
  if (![undefined, "hcaptcha", "turnstile"].includes(options.captcha)) {
    throw new Error('captcha must be "hcaptcha" or "turnstile".');
  }
  if (!["on-device", "tee"].includes(walletMode)) throw new Error('walletMode must be "on-device" or "tee".');
  for (const [chainId, url] of Object.entries(rpcUrls)) {
    if (!/^[1-9]\d*$/.test(chainId) || !/^https?:$/.test(URL.parse(url)?.protocol ?? ""))
      throw new Error(
        `rpcUrls: ${chainId} must be a chain's ID, with an HTTP URL like http://127.0.0.1:8545.`,
      );
  }
  const stray = options.allowedRedirects?.find((url) => !appOrigins.includes(URL.parse(url)?.origin ?? ""));
  if (stray !== undefined)
    throw new Error(`allowedRedirects: ${JSON.stringify(stray)} is not at one of appOrigins.`);
  return { ...options, appOrigins, port, tokenSeconds, identityTokens, latencyMs, walletMode, rpcUrls };
}
