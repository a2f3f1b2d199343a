import { isIP } from "node:net";
import { isSecureUrl } from "../secure-url";

export type Env = Record<string, string | undefined>;

/** Names the setting and the fix. It never quotes the value, which may be a secret in the wrong place. */
export class ConfigError extends Error {
  override name = "ConfigError";
}

/** A setting's value without the spaces and quotes that shells and env files leave on it. */
export function setting(env: Env, name: string): string | undefined {
  const value = env[name]?.trim() ?? "";
  return (/^(["'`])(.*)\1$/s.exec(value)?.[2] ?? value).trim() || undefined;
}

export function integerSetting(env: Env, name: string, min: number, max: number): number | undefined {
  const value = setting(env, name);
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
  throw new ConfigError(`${name} must be a whole number from ${min} to ${max}. Correct it, or unset it.`);
}

export function flagSetting(env: Env, name: string): boolean {
  const value = setting(env, name)?.toLowerCase() ?? "false";
  if (value === "true" || value === "false") return value === "true";
  throw new ConfigError(`${name} must be true or false.`);
}

export function hostSetting(env: Env, name: string): string | undefined {
  const host = setting(env, name);
  if (host === undefined || isIP(host) || /^[a-z\d.-]+$/i.test(host)) return host;
  throw new ConfigError(`${name} must be an IP address or a host name, with no scheme or port.`);
}

/** A URL that tokens or keys travel to or from, so it must be HTTPS or stay on this machine. */
export function secureUrlSetting(env: Env, name: string): URL | undefined {
  const value = setting(env, name);
  if (value === undefined) return undefined;
  const url = parseUrl(value);
  if (!url || !isSecureUrl(url) || url.username || url.password) {
    throw new ConfigError(
      `${name} must be an https:// URL with no password in it. Plain http:// is allowed only for localhost.`,
    );
  }
  return url;
}

/** URL allows `;` and `*` in a host. In the Content-Security-Policy they would add a directive or a wildcard. */
export function parseUrl(text: string): URL | undefined {
  const url = URL.parse(text);
  return url && /^[\w.:[\]-]+$/.test(url.host) ? url : undefined;
}
