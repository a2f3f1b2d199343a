import { isLoopback } from "../secure-url";
import { ConfigError, type Env, hostSetting, integerSetting, setting } from "./values";

/** Where to listen and where the data is. Commands that verify no token need only these. */
export interface ServerSettings {
  port: number;
  /** Undefined means every interface. */
  host: string | undefined;
  databaseUrl: string | undefined;
  dataDir: string | undefined;
  postgresBin: string | undefined;
}

export function readServerSettings(env: Env = process.env): ServerSettings {
  return {
    port: integerSetting(env, "PORT", 0, 65_535) ?? 8080,
    host: readHost(env),
    databaseUrl: readDatabaseUrl(env),
    dataDir: setting(env, "SFLUV_DATA_DIR"),
    postgresBin: setting(env, "SFLUV_POSTGRES_BIN"),
  };
}

function readHost(env: Env): string | undefined {
  const host = hostSetting(env, "HOST");
  if (!setting(env, "SFLUV_SANDBOX_URL")) return host;
  if (host && !isLoopback(host)) {
    throw new ConfigError(
      "HOST must be a loopback address with the sandbox, where anyone can sign in as the admin. Unset HOST.",
    );
  }
  return host ?? "127.0.0.1";
}

function readDatabaseUrl(env: Env): string | undefined {
  const value = setting(env, "DATABASE_URL");
  // A URL with a user and no host is a valid way to name a socket, though not a valid URL.
  if (
    value === undefined ||
    /^postgres(ql)?:$/.test(URL.parse(value.replace("@/", "@socket/"))?.protocol ?? "")
  )
    return value;
  throw new ConfigError(
    "DATABASE_URL must look like postgresql://user:password@host:5432/database, with any / # or ? in the " +
      "password percent-encoded. Unset it to use the embedded server.",
  );
}
