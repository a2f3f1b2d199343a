// Three kinds of work each have connections of their own, so that none can wait behind another kind.
import pg from "pg";
import { log } from "../log";
import { countsOf } from "../semaphore";
import { Connection } from "./driver/connection";
import { forOneTransaction } from "./driver/transaction";
import { DatabaseUnavailableError } from "./errors";
import { checkDisk, prepareToServe } from "./preflight";
import { type DatabaseSettings, databaseSettings } from "./url";

const POOLS = {
  /** Changes of access and sign-outs, and the check of whoever asks to take access away. */
  access: { what: "changes of access", maxWaitMs: 10_000 },
  /** Checks of credentials. No statement here may wait for a transaction's lock. */
  check: { what: "checks of credentials", maxWaitMs: 3000 },
  /** Everything else. */
  ordinary: { what: "queries", maxWaitMs: 10_000 },
};
const MAX_WAITING = 2500;

export type PoolName = keyof typeof POOLS;

/** Shares out the connections that a server may open: 1, 3 and 6 of the usual 10. */
export function createPools(url: string): Record<PoolName, BoundedPool> {
  const settings = databaseSettings(url);
  const checks = Math.min(Math.max(Math.floor(settings.poolSize * 0.3), 1), settings.poolSize - 2);
  const access = new BoundedPool("access", 1, settings);
  return {
    access,
    // With only two connections, checks share the one for changes of access, since they never hold it for long.
    check: checks > 0 ? new BoundedPool("check", checks, settings) : access,
    ordinary: new BoundedPool("ordinary", settings.poolSize - 1 - checks, settings),
  };
}

/** A pool that refuses work when too much is waiting for a connection, or has waited too long. */
export class BoundedPool extends pg.Pool {
  constructor(
    readonly name: PoolName,
    max: number,
    private readonly settings: DatabaseSettings,
  ) {
    const options = {
      Client: Connection,
      application_name: "sfluv",
      ...settings,
      max,
      connectionTimeoutMillis: POOLS[name].maxWaitMs,
      keepAlive: true,
      // The driver waits for this, though its types don't say so.
      onConnect: (client: pg.ClientBase): unknown => prepare(client, settings),
    };
    super(options);
    this.on("error", (err) => log.warn({ err }, "An idle database connection was lost"));
    // The pool drops a connection that is ending.
    this.on("release", (error, client) => {
      if (!error && client instanceof Connection && !client.reusable) void client.end();
    });
  }

  /** Runs one statement outside a transaction. */
  override query = ((statement: pg.QueryConfig) =>
    this.lend((client) => client.query(statement))) as pg.Pool["query"];

  /** Prisma's adapter calls this for a transaction. */
  override async connect(): Promise<pg.PoolClient> {
    return forOneTransaction(await this.take());
  }

  /** Repeats a new connection's checks on one that is open, since a database can change under it. */
  check(): Promise<void> {
    return this.lend((client) => prepare(client, this.settings).then(() => checkDisk(client)));
  }

  private async lend<T>(work: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    const client = await this.take();
    const result = await work(client).catch((error: unknown) => {
      client.release(true);
      throw error;
    });
    client.release();
    return result;
  }

  private async take(): Promise<pg.PoolClient> {
    if (this.waitingCount >= MAX_WAITING) throw this.refusal();
    return super.connect().catch((error: Error) => {
      // The driver gives a wait that has run out no code.
      throw error.message.startsWith("timeout exceeded") ? this.refusal() : error;
    });
  }

  private refusal(): Error {
    countsOf(this.name).shed++;
    const advice = `Too many ${POOLS[this.name].what} are waiting for the database, so this one was not begun. Try again shortly.`;
    return new DatabaseUnavailableError(advice, advice);
  }
}

async function prepare(client: pg.ClientBase, { schema }: DatabaseSettings): Promise<void> {
  (client as Connection).mayBePooled = (await prepareToServe(client, schema)).isPooled;
}
