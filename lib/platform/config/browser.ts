import { isLoopback, isSecureUrl } from "../secure-url";
import { readPublicUrl } from "./sessions";
import { ConfigError, type Env, parseUrl, secureUrlSetting, setting } from "./values";

/** Sent to every visitor, so nothing secret belongs here. */
export interface BrowserConfig {
  appId: string;
  clientId: string | null;
  /** Null unless PUBLIC_URL is set. */
  publicUrl: string | null;
  backendUrl: string | null;
  sandboxUrl: string | null;
  mapTileUrl: string;
  /** Plain text. */
  mapAttribution: string;
}

const OPENSTREETMAP_TILES = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

export function readBrowserConfig(env: Env, appId: string): BrowserConfig {
  return {
    appId,
    clientId: readClientId(env),
    publicUrl: readPublicUrl(env),
    backendUrl: readBackendUrl(env),
    sandboxUrl: readSandboxUrl(env),
    mapTileUrl: readTileUrl(env),
    mapAttribution: setting(env, "MAP_ATTRIBUTION") ?? "© OpenStreetMap contributors",
  };
}

function readClientId(env: Env): string | null {
  const clientId = setting(env, "PRIVY_CLIENT_ID") ?? null;
  // It is sent to every browser, so a secret pasted here must not get that far.
  if (clientId === null || /^client-[\w-]{1,100}$/.test(clientId)) return clientId;
  throw new ConfigError(
    'PRIVY_CLIENT_ID must start with "client-". Copy it from Clients in Privy\'s dashboard, or unset it.',
  );
}

function readBackendUrl(env: Env): string | null {
  const url = secureUrlSetting(env, "NEXT_PUBLIC_BACKEND_URL");
  return url ? url.origin + url.pathname.replace(/\/+$/, "") : null;
}

function readSandboxUrl(env: Env): string | null {
  const url = secureUrlSetting(env, "SFLUV_SANDBOX_URL");
  if (url && !isLoopback(url.hostname)) {
    throw new ConfigError("SFLUV_SANDBOX_URL must be on localhost. Unset it to use Privy itself.");
  }
  return url?.origin ?? null;
}

function readTileUrl(env: Env): string {
  const template = setting(env, "MAP_TILE_URL") ?? OPENSTREETMAP_TILES;
  const url = parseUrl(template.replace("{s}", "a"));
  const usable = url && isSecureUrl(url);
  if (usable && [/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(template))) return template;
  throw new ConfigError(
    `MAP_TILE_URL must be an https:// URL with {z}, {x} and {y}, like ${OPENSTREETMAP_TILES}`,
  );
}
