import pg from "pg";
import { log } from "@/lib/log";

const CONNECTIONS = 10;
const CONNECT_TIMEOUT_MS = 3000;
const QUERY_TIMEOUT_MS = 5000;

export function createPool(connectionString: string): pg.Pool {
  const pool = new pg.Pool({
    connectionString,
    max: CONNECTIONS,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    // Timed on our side, because a frozen server would never enforce a timeout of its own.
    query_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
    application_name: "sfluv",
    // Prisma's adapter writes and reads times with no offset, so any other zone would move expiries by hours.
    onConnect: (client) => client.query("SET TIME ZONE 'UTC'"),
  });
  // Without listeners, a dropped connection would end the process. A query on it fails by itself.
  pool.on("error", (err) => log.warn({ err }, "An idle database connection was lost"));
  pool.on("connect", (client) => client.on("error", () => undefined));
  return pool;
}
