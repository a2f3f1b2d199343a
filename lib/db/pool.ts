import pg from "pg";
import { log } from "@/lib/log";
import { Connection } from "./connection";
import { DatabaseUnavailableError } from "./errors";
import { prepareToServe } from "./fitness";
import { forOneTransaction } from "./transaction";
import { Semaphore } from "./semaphore";
import { databaseSettings } from "./url";

/** Transactions can all be waiting for one lock, so the other connections are kept for sign-ins and reads. */
const SHARE_FOR_TRANSACTIONS = 0.7;
const MAX_WAITING = 500;
const CONNECTION_WAIT_MS = 3000;
const TRANSACTION_WAIT_MS = 10_000;

type Connected = Parameters<pg.Pool["connect"]>[0];
/** The driver waits for `onConnect`, though its types don't say so. */
type Settings = Omit<pg.PoolConfig, "onConnect"> & {
  max: number;
  onConnect(client: pg.ClientBase): Promise<void>;
};

export class BoundedPool extends pg.Pool {
  private readonly transactions: Semaphore;

  constructor(private readonly settings: Settings) {
    super(settings);
    const atOnce = Math.floor(settings.max * SHARE_FOR_TRANSACTIONS);
    this.transactions = new Semaphore(atOnce, MAX_WAITING, TRANSACTION_WAIT_MS);
  }

  /** Repeats a new connection's checks on one that is open, since a database can change under it. */
  async check(): Promise<void> {
    const client = await super.connect();
    try {
      await this.settings.onConnect(client);
      client.release();
    } catch (error) {
      client.release(true);
      throw error;
    }
  }

  /** The driver passes a callback, for a single statement. Prisma's adapter passes none, for a transaction. */
  override connect(): Promise<pg.PoolClient>;
  override connect(callback: Connected): void;
  override connect(callback?: Connected): Promise<pg.PoolClient> | void {
    if (!callback) return this.connectForTransaction();
    if (this.waitingCount < MAX_WAITING) return super.connect(callback);
    callback(new DatabaseUnavailableError("Too many queries are waiting."), undefined, () => undefined);
  }

  private async connectForTransaction(): Promise<pg.PoolClient> {
    await this.transactions.acquire();
    try {
      return forOneTransaction(await super.connect(), () => this.transactions.release());
    } catch (error) {
      this.transactions.release();
      throw error;
    }
  }
}

export function createPool(url: string): BoundedPool {
  const settings = databaseSettings(url);
  const pool = new BoundedPool({
    Client: Connection,
    application_name: "sfluv",
    ...settings,
    max: settings.poolSize,
    connectionTimeoutMillis: CONNECTION_WAIT_MS,
    keepAlive: true,
    async onConnect(client) {
      (client as Connection).mayBePooled = (await prepareToServe(client, settings.schema)).isPooled;
    },
  });
  pool.on("error", (err) => log.warn({ err }, "An idle database connection was lost"));
  // The pool drops a connection that is ending.
  pool.on("release", (error, client) => {
    if (!error && client instanceof Connection && !client.reusable) void client.end();
  });
  return pool;
}
