// SQLSTATE: connection, log-in, missing database, read-only standby, deadlock, resources, shutdown, I/O.
const SQL_STATES = /^(08...|28...|3D000|25006|40001|40P01|53...|55P03|57...|58...)$/;
const PRISMA_CODES = /^(P10\d\d|P2024|P2028|P2034|P2037)$/;
const SOCKET_CODES = /^E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH|NOENT)$/;
const ADAPTER_KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TlsConnectionError)$/;
// The pg driver gives these no code.
const DRIVER_MESSAGES = /Connection terminated|Query read timeout|timeout exceeded when trying|not queryable/;

interface DriverError {
  code?: unknown;
  originalCode?: unknown;
  kind?: unknown;
  message?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** Whether the database, rather than the request or our code, is at fault, so that trying again may work. */
export function isDatabaseUnavailable(error: unknown): boolean {
  if (typeof error !== "object" || error === null) return false;
  const { code, originalCode, kind, message, cause, meta } = error as DriverError;
  return (
    [SQL_STATES, PRISMA_CODES, SOCKET_CODES].some((codes) => codes.test(String(originalCode ?? code))) ||
    ADAPTER_KINDS.test(String(kind)) ||
    DRIVER_MESSAGES.test(String(message)) ||
    isDatabaseUnavailable(meta?.driverAdapterError ?? cause)
  );
}
