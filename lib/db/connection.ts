import { connect } from "node:net";
import pg from "pg";
import { DatabaseUnavailableError } from "./errors";

export const STATEMENT_TIMEOUT_MS = 5000;
const CANCEL_TIMEOUT_MS = 1000;
const CANCEL_REQUEST_CODE = 80_877_102;

/**
 * A connection that times its statements on our side, because a frozen server would enforce no timeout of its
 * own. The driver's `query_timeout` only stops waiting, and leaves the statement running with its locks.
 */
export class Connection extends pg.Client {
  declare private readonly processID: number;
  declare private readonly secretKey: number;
  private busy = false;
  private timedOut = false;
  private readonly clock = setTimeout(() => this.busy && this.giveUp(), STATEMENT_TIMEOUT_MS).unref();

  constructor(settings?: pg.ClientConfig) {
    super(settings);
    this.on("drain", () => (this.busy = false));
    this.on("end", () => clearTimeout(this.clock));
    // Without a listener, a dropped connection would end the process. A query on it fails by itself.
    this.on("error", () => undefined);
  }

  override query = ((...args: Parameters<pg.Client["query"]>) => {
    this.busy = true;
    this.clock.refresh();
    return super.query(...args);
  }) as pg.Client["query"];

  /** In a transaction left open, the next caller's writes would be acknowledged and never committed. */
  get reusable(): boolean {
    return !this.timedOut && this.getTransactionStatus() === "I";
  }

  /** Cancels first and hangs up later, because PgBouncer passes a cancellation on only for a live connection. */
  private giveUp(): void {
    this.timedOut = true;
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
