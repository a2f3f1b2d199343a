/** The pool gave up on the database: it is overloaded, or does not answer. */
export class DatabaseUnavailableError extends Error {
  override name = "DatabaseUnavailableError";

  /** `advice` is what a caller is told. Only the log may name a role, schema or table. */
  constructor(
    message: string,
    readonly advice?: string,
  ) {
    super(message);
  }
}

/** The database answers, but is not one that this server can work with. The message says what to do. */
export class UnfitDatabaseError extends DatabaseUnavailableError {
  constructor(message: string, { isPublic = false } = {}) {
    super(
      message,
      isPublic ? message : "The database is not set up as this server needs. The server's log says how.",
    );
  }
}

export function adviceOn(error: unknown): string | undefined {
  const { advice, cause } = (error ?? {}) as { advice?: string; cause?: unknown };
  return advice ?? (cause ? adviceOn(cause) : undefined);
}

// SQLSTATE: connection, log-in, missing database, read-only standby, transaction timeout, deadlock, resources,
// lock timeout, cancellation or shutdown, I/O.
const SQL_STATES = /^(08...|28...|3D000|25006|25P0[34]|40001|40P01|53...|55P03|57...|58...)$/;
const PRISMA_CODES = /^(P10\d\d|P2024|P2028|P2034|P2037)$/;
const SOCKET_CODES = /^E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|(HOST|NET)(UNREACH|DOWN))$/;
const TLS_CODES = /CERT|^ERR_(TLS|SSL)_|^UNABLE_TO_/;
const ADAPTER_KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TlsConnectionError)$/;
// The pg driver gives these no code.
const DRIVER_MESSAGES = /Connection terminated|timeout expired|not queryable|SSL connection/;

interface DriverError {
  name?: unknown;
  code?: unknown;
  originalCode?: unknown;
  kind?: unknown;
  syscall?: unknown;
  message?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

const DISK_FULL = "53100";
export const DISK_FULL_ADVICE =
  "The database's disk is full, so nothing can be stored. Its operator must free some space.";

export function isDiskFull(error: unknown): boolean {
  if (typeof error !== "object" || error === null) return false;
  const { code, originalCode, cause, meta } = error as DriverError;
  return (originalCode ?? code) === DISK_FULL || isDiskFull(meta?.driverAdapterError ?? cause);
}

/** Whether the database, rather than the request or our code, is at fault, so that trying again may work. */
export function isDatabaseUnavailable(error: unknown): boolean {
  if (typeof error !== "object" || error === null) return false;
  const { name, code, originalCode, kind, syscall, message, cause, meta } = error as DriverError;
  return (
    // By name, because under Next the pool and a route can each have their own copy of the class.
    name === "DatabaseUnavailableError" ||
    syscall === "connect" ||
    [SQL_STATES, PRISMA_CODES, SOCKET_CODES, TLS_CODES].some((codes) =>
      codes.test(String(originalCode ?? code)),
    ) ||
    ADAPTER_KINDS.test(String(kind)) ||
    DRIVER_MESSAGES.test(String(message)) ||
    isDatabaseUnavailable(meta?.driverAdapterError ?? cause)
  );
}
