import type { Env } from "./values";

/** Pages need only what browsers are told anyway. A setting that is not listed here never reaches them. */
const PUBLIC_SETTINGS = [
  "PRIVY_APP_ID",
  "PRIVY_CLIENT_ID",
  "PUBLIC_URL",
  "NEXT_PUBLIC_BACKEND_URL",
  "SFLUV_SANDBOX_URL",
  "MAP_TILE_URL",
  "MAP_ATTRIBUTION",
  "CSP_ALLOWED_ORIGINS",
];

/** What Node itself may need. */
const SYSTEM_VARIABLES = [
  "NODE_OPTIONS",
  "PATH",
  "LD_LIBRARY_PATH",
  "SystemRoot",
  "TMPDIR",
  "TEMP",
  "TZ",
  "LANG",
  "LC_ALL",
];

/** The environment of the process that renders pages. It answers only requests that carry `pass`. */
export function pagesEnvironment(env: Env, pass: string): Env {
  const allowed = [...PUBLIC_SETTINGS, ...SYSTEM_VARIABLES].map((name) => [name, env[name]] as const);
  return { ...Object.fromEntries(allowed), SFLUV_PAGES_PASS: pass };
}

export function isPagesProcess(): boolean {
  return Boolean(process.env.SFLUV_PAGES_PASS);
}
