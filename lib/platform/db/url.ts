import type { ConnectionOptions } from "node:tls";
import type pg from "pg";
import { parse, toClientConfig } from "pg-connection-string";
import { ConfigError } from "../config/values";

export interface DatabaseSettings extends pg.ClientConfig {
  /** From `?schema=`, as Prisma's users write it. */
  schema: string | undefined;
  /** Whether to go on in plain text if the server has no TLS. */
  tlsOptional: boolean;
  /** The most connections that a server opens, which Prisma's `?connection_limit=` can lower. */
  poolSize: number;
}

const MOST_CONNECTIONS = 10;
/** With fewer, one long write would hold up every sign-in. */
const FEWEST_CONNECTIONS = 2;
const VERIFYING_MODES = ["allow", "prefer", "require", "verify-ca", "verify-full"];
/** The driver ignores a value that it does not know, so a slip would turn a check off. */
const TLS_OPTIONS = {
  sslmode: [...VERIFYING_MODES, "disable", "no-verify"],
  ssl: ["true", "1", "false", "0", "no-verify"],
  sslaccept: ["strict", "accept_invalid_certs"],
  channel_binding: ["require", "prefer", "disable"],
};
/** Prisma's and libpq's ways to ask for proof of who the server is. */
const DEMANDS = [
  ["sslmode", "verify-full"],
  ["sslmode", "verify-ca"],
  ["sslrootcert", "system"],
  ["sslaccept", "strict"],
  ["channel_binding", "require"],
] as const;

/**
 * With no word on TLS, it is used when the server offers it, as `psql` does. Any `sslmode` that asks for TLS also
 * verifies the server, which is stricter than `psql`.
 */
export function databaseSettings(url: string): DatabaseSettings {
  const [address = "", query = ""] = url.split(/\?(.*)/s);
  const options = new URLSearchParams(query);
  const mode = settleTlsMode(options);
  // Prisma calls the authority's certificate sslcert, which is otherwise the client's own, and comes with a key.
  if (options.has("sslcert") && !options.has("sslkey")) {
    options.set("sslrootcert", options.get("sslrootcert") ?? options.get("sslcert") ?? "");
    options.delete("sslcert");
  }
  const verifying = mode !== undefined && VERIFYING_MODES.includes(mode);
  if (verifying && process.env.PGSSLROOTCERT && !options.has("sslrootcert"))
    options.set("sslrootcert", process.env.PGSSLROOTCERT);
  if (options.get("sslrootcert") === "system") options.delete("sslrootcert");
  if (verifying && !options.has("uselibpqcompat")) options.set("sslmode", "verify-full");

  // At a space or a stray % in the password, the driver would encode the whole URL a second time.
  const config = readUrl(`${address.replace(/ |%(?![\da-f]{2})/gi, encodeURIComponent)}?${options}`);
  const ssl = config.ssl as ConnectionOptions | undefined;
  // Some providers issue certificates that name no host, and an authority of their own is what vouches for them.
  if (mode === "verify-ca" && ssl?.ca) ssl.checkServerIdentity = () => undefined;
  const limit = Number.parseInt(options.get("connection_limit") ?? "") || MOST_CONNECTIONS;
  const isSocket = (config.host || process.env.PGHOST)?.startsWith("/");
  const tlsOptional = !isSocket && !options.has("ssl") && ssl === undefined;
  return {
    ...config,
    ...(tlsOptional && { ssl: { rejectUnauthorized: false } }),
    // PostgreSQL has no TLS on a socket.
    ...(isSocket && { ssl: false }),
    ...(options.get("ssl") === "no-verify" && { ssl: { rejectUnauthorized: false } }),
    tlsOptional,
    schema: options.get("schema") || undefined,
    poolSize: Math.max(FEWEST_CONNECTIONS, Math.min(limit, MOST_CONNECTIONS)),
  };
}

/** Leaves the options with one `sslmode` or none, and with nothing that would undo a demand for proof. */
function settleTlsMode(options: URLSearchParams): string | undefined {
  const { PGSSLMODE } = process.env;
  if (PGSSLMODE && !options.has("sslmode") && !options.has("ssl")) options.set("sslmode", PGSSLMODE);
  for (const [name, known] of Object.entries(TLS_OPTIONS)) {
    const [value, ...others] = new Set(options.getAll(name));
    if (others.length > 0) throw new ConfigError(`DATABASE_URL gives ${name} more than one value. Keep one.`);
    if (value && !known.includes(value))
      throw new ConfigError(`DATABASE_URL has an unknown ${name}. Use sslmode=verify-full, or leave it out.`);
  }

  const [mode, ssl] = [options.get("sslmode") || undefined, options.get("ssl")];
  const demand = DEMANDS.find(([name, value]) => options.has(name, value))?.join("=");
  if (!demand) return mode;
  const isOff = mode ? !VERIFYING_MODES.includes(mode) : ssl === "false" || ssl === "0";
  if (isOff || ssl === "no-verify") {
    throw new ConfigError(
      `DATABASE_URL has ${demand}, but turns off TLS or its checks. Use sslmode=verify-full alone.`,
    );
  }
  // With this, the driver's `require` and `prefer` verify nothing.
  if (mode !== "verify-ca") options.delete("uselibpqcompat");
  options.set("sslmode", mode ?? "verify-full");
  return mode ?? "verify-full";
}

function readUrl(url: string): pg.ClientConfig {
  try {
    return toClientConfig(parse(url));
  } catch (error) {
    const { path } = error as NodeJS.ErrnoException;
    throw new ConfigError(
      path
        ? `DATABASE_URL names the file ${path}, which can't be read. Give its full path, and let this user read it.`
        : "DATABASE_URL has an option that can't be read. Check its port and its TLS options.",
    );
  }
}
