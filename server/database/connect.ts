import type pg from "pg";
import { ConfigError } from "@/lib/platform/config";
import { isRefusedWithTls, TlsClient } from "@/lib/platform/db/driver/tls-client";
import { databaseSettings } from "@/lib/platform/db/url";
import { CommandError, errorCode, messageOf } from "../errors";

const CONNECT_TIMEOUT_MS = 5000;

const UNKNOWN_AUTHORITY =
  "Its certificate is from an authority that this machine does not know. Download the CA certificate from your " +
  "provider's dashboard or docs, and add &sslrootcert=/path/to/ca.pem to DATABASE_URL.";

/** By the error's code and message. The first that matches is given. */
const FIXES: [RegExp, string][] = [
  [/^(SELF_SIGNED|DEPTH_ZERO|UNABLE_TO_(VERIFY|GET_ISSUER))/, UNKNOWN_AUTHORITY],
  [
    /^ERR_TLS_CERT_ALTNAME/,
    "Use the host name in its certificate, or sslmode=verify-ca with the provider's sslrootcert.",
  ],
  [/does not support SSL/, "Turn on TLS in the server, or take sslmode out of DATABASE_URL."],
  [
    /^28000 .*(no encryption|SSL off)/,
    "Allow this user in pg_hba.conf. If it needs TLS, take sslmode=disable out of DATABASE_URL.",
  ],
  [/^28000/, "Correct the user in DATABASE_URL, or allow it in pg_hba.conf."],
  [/^28P01/, "Correct the user and password in DATABASE_URL."],
  [/password must be a string/, "The server wants a password. Add it to DATABASE_URL."],
  [/^42501/, "As the database's owner, give this role the right: GRANT CONNECT ON DATABASE name TO role."],
  [/^53300/, "Close other connections, raise the limit, or lower connection_limit in DATABASE_URL."],
  [/^3D000/, "Create that database, or correct its name in DATABASE_URL."],
];

/** One connection outside the app's pool, with no limit on how long a query may take. */
export async function connect(url: string, name = "sfluv"): Promise<pg.Client> {
  const settings = databaseSettings(url);
  async function attempt(): Promise<pg.Client> {
    const client = new TlsClient({
      application_name: name,
      ...settings,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
    });
    // Without a listener, a dropped connection would end the process. A query on it fails by itself.
    client.on("error", () => undefined);
    await client.connect();
    return client;
  }
  return attempt().catch((error: unknown) =>
    settings.tlsOptional && isRefusedWithTls(error) ? attempt() : Promise.reject(error),
  );
}

/** As `connect`, but a failure says what the operator should do. */
export function reach(url: string): Promise<pg.Client> {
  return connect(url).catch((error: unknown) => {
    if (error instanceof ConfigError) throw error;
    const [, fix = "Check DATABASE_URL, and that the server is running."] =
      FIXES.find(([pattern]) => pattern.test(`${errorCode(error)} ${messageOf(error)}`)) ?? [];
    throw new CommandError(`The database can't be reached: ${messageOf(error)}. ${fix}`);
  });
}

export async function withConnection<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await reach(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export function withDatabaseName(url: string, name: string): string {
  return Object.assign(new URL(url), { pathname: name }).href;
}
