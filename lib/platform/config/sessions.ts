import { isIP } from "node:net";
import { ConfigError, type Env, integerSetting, secureUrlSetting, setting } from "./values";

/** How hard it is to use a stolen token. */
export interface SessionSettings {
  /** Where people open the pages. Passkeys are bound to it, never to a request's `Host`. */
  publicOrigin: string;
  passkeysRequired: boolean;
  /** Zero turns either off. */
  sessionIdleMinutes: number;
  sessionMaxHours: number;
}

export function readSessionSettings(env: Env, port: number): SessionSettings {
  const policy = setting(env, "ADMIN_PASSKEYS")?.toLowerCase() ?? "optional";
  if (policy !== "optional" && policy !== "required") {
    throw new ConfigError("ADMIN_PASSKEYS must be optional or required.");
  }
  return {
    publicOrigin: readPublicUrl(env) ?? new URL(`http://localhost:${port}`).origin,
    passkeysRequired: policy === "required",
    sessionIdleMinutes: integerSetting(env, "SESSION_IDLE_MINUTES", 0, 90 * 24 * 60) ?? 0,
    sessionMaxHours: integerSetting(env, "SESSION_MAX_HOURS", 0, 3650 * 24) ?? 0,
  };
}

export function readPublicUrl(env: Env): string | null {
  const url = secureUrlSetting(env, "PUBLIC_URL");
  if (!url) return null;
  if (url.href !== `${url.origin}/`)
    throw new ConfigError("PUBLIC_URL must have no path, like https://app.example.org.");
  if (isIP(url.hostname.replace(/^\[|\]$/g, ""))) {
    throw new ConfigError(
      "PUBLIC_URL must have a host name or localhost, since browsers bind no passkey to an IP address.",
    );
  }
  return url.origin;
}
