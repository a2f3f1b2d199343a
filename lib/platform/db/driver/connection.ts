import { connect } from "node:net";
import type pg from "pg";
import { DatabaseUnavailableError } from "../errors";
import { keepingOffsets } from "./times";
import { TlsClient } from "./tls-client";

export const STATEMENT_TIMEOUT_MS = 5000;
/** Prisma puts a schema before every table. It is given this one, which is then left out, so that search_path decides. */
export const NO_SCHEMA = "sfluv_search_path";
const CONNECT_TIMEOUT_MS = 3000;
const READ_ONLY = "25006";
const CANCEL_TIMEOUT_MS = 1000;
const CANCEL_REQUEST_CODE = 80_877_102;

/**
 * A connection that times its statements on our side, because a frozen server would enforce no timeout of its
 * own. The driver's `query_timeout` only stops waiting, and leaves the statement running with its locks.
 */
export class Connection extends TlsClient {
  declare private readonly processID: number;
  declare private readonly secretKey: number;
  /** A pooler may run each statement in another session, which lacks what an earlier one prepared. */
  mayBePooled = true;
  private busy = false;
  private spoilt = false;
  private readonly clock = setTimeout(() => this.busy && this.giveUp(), STATEMENT_TIMEOUT_MS).unref();

  constructor(settings?: pg.ClientConfig) {
    // The pool's timeout is on the wait for a free connection, so ours replaces it. A spread would miss the password.
    super({ ...settings, password: settings?.password, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
    this.on("drain", () => (this.busy = false));
    this.on("end", () => clearTimeout(this.clock));
    // After a failover, a new connection may find the new primary.
    this.connection.on("errorMessage", ({ code }: pg.DatabaseError) => (this.spoilt ||= code === READ_ONLY));
    // Without a listener, a dropped connection would end the process. A query on it fails by itself.
    this.on("error", () => undefined);
  }

  override query = ((...args: Parameters<pg.Client["query"]>) => {
    this.busy = true;
    this.clock.refresh();
    const [statement] = args as unknown[] as [Partial<pg.QueryConfig>];
    if (statement.text) statement.text = statement.text.replaceAll(`"${NO_SCHEMA}".`, "");
    if (statement.types) statement.types = keepingOffsets(statement.types);
    if (this.mayBePooled && statement.name) statement.name = undefined;
    return super.query(...args);
  }) as pg.Client["query"];

  /** In a transaction left open, the next caller's writes would be acknowledged and never committed. */
  get reusable(): boolean {
    return !this.spoilt && this.getTransactionStatus() === "I";
  }

  /** Cancels first and hangs up later, because PgBouncer passes a cancellation on only for a live connection. */
  private giveUp(): void {
    this.spoilt = true;
    const request = Buffer.alloc(16);
    [request.length, CANCEL_REQUEST_CODE, this.processID, this.secretKey].forEach((field, index) =>
      request.writeInt32BE(field, index * 4),
    );
    const { host, port } = this;
    const canceller = connect(host.startsWith("/") ? { path: `${host}/.s.PGSQL.${port}` } : { host, port });
    canceller.on("error", () => undefined).write(request);
    setTimeout(() => {
      canceller.destroy();
      this.connection.stream.destroy(new DatabaseUnavailableError("A statement got no answer in time."));
    }, CANCEL_TIMEOUT_MS).unref();
  }
}
