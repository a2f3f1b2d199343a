import { type BrowserConfig, readBrowserConfig } from "./browser";
import { type MetricsListener, readMetricsListener } from "./metrics";
import { type PrivySettings, readPrivySettings } from "./privy";
import { readServerSettings, type ServerSettings } from "./server";
import { readSessionSettings, type SessionSettings } from "./sessions";
import { ConfigError, type Env, flagSetting, integerSetting, parseUrl, setting } from "./values";

export { type BrowserConfig, ConfigError, readServerSettings, type ServerSettings, setting };

export interface Config extends ServerSettings, SessionSettings {
  privy: PrivySettings;
  browser: BrowserConfig;
  adminKey: string | undefined;
  corsOrigins: string[];
  /** Origins that pages may call and frame, beyond Privy's usual ones. */
  cspOrigins: string[];
  /** Whether paths without `/api` answer as SFLUV's Go server does. */
  sfluvCompat: boolean;
  trustedProxyHops: number;
  rateLimitPerMinute: number;
  /** Zero is for ever. */
  auditRetentionDays: number;
  metricsListener: MetricsListener | undefined;
  /** Settings that work but are unwise. */
  warnings: string[];
}

const STRONG_KEY_LENGTH = 32;

export function readConfig(env: Env = process.env): Config {
  const privy = readPrivySettings(env);
  const adminKey = readAdminKey(env);
  const warnings: string[] = [];
  if (adminKey && adminKey.length < STRONG_KEY_LENGTH) {
    warnings.push(
      `ADMIN_KEY is under ${STRONG_KEY_LENGTH} characters and could be guessed. ` +
        "Make a strong one with: openssl rand -base64 32",
    );
  }
  const server = readServerSettings(env);
  return {
    ...server,
    ...readSessionSettings(env, server.port),
    privy,
    browser: readBrowserConfig(env, privy.appId),
    adminKey,
    corsOrigins: readOrigins(env, "CORS_ALLOWED_ORIGINS"),
    cspOrigins: readOrigins(env, "CSP_ALLOWED_ORIGINS", { wildcards: true }),
    sfluvCompat: flagSetting(env, "SFLUV_COMPAT"),
    trustedProxyHops: integerSetting(env, "TRUSTED_PROXY_HOPS", 0, 20) ?? 0,
    rateLimitPerMinute: integerSetting(env, "RATE_LIMIT_PER_MINUTE", 0, 1_000_000_000) ?? 1200,
    auditRetentionDays: readRetention(env),
    metricsListener: readMetricsListener(env),
    warnings,
  };
}

let loaded: Config | undefined;

/** Read at first use rather than at import, so that a build needs no settings and freezes none. */
export function config(): Config {
  return (loaded ??= readConfig());
}

function readAdminKey(env: Env): string | undefined {
  const key = setting(env, "ADMIN_KEY");
  if (key === undefined || /^[\x20-\x7e]+$/.test(key)) return key;
  throw new ConfigError("ADMIN_KEY must be one line of ASCII characters, or no header could carry it.");
}

function readRetention(env: Env): number {
  const days = integerSetting(env, "AUDIT_RETENTION_DAYS", 0, 36_500) ?? 0;
  if (days === 0 || days >= 30) return days;
  throw new ConfigError("AUDIT_RETENTION_DAYS must be at least 30, or 0 to keep entries for ever.");
}

function readOrigins(env: Env, name: string, { wildcards = false } = {}): string[] {
  const entries = setting(env, name)?.split(",") ?? [];
  return entries
    .filter((entry) => entry.trim())
    .map((entry, index) => {
      // A wildcard needs a domain after it: `*.org` would allow almost anyone.
      const wildcard = wildcards && /:\/\/\*\.[\w-]+\.[\w-]/.test(entry) ? "://*." : "://";
      const url = parseUrl(entry.trim().replace(wildcard, "://"));
      if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) {
        return url.origin.replace("://", wildcard);
      }
      const form = wildcards ? "or https://*.example.org, with no path" : "with no path or wildcard";
      throw new ConfigError(
        `${name}: entry ${index + 1} is not an origin. Write each like https://app.example.org, ${form}, ` +
          "and put commas between them.",
      );
    });
}
