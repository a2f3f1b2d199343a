import pg from "pg";
import { log } from "../log";
import { Connection } from "./driver/connection";
import { checkDisk, prepareToServe } from "./preflight";
import { createLanes, type InLane, type Lane } from "./lanes";
import { forOneTransaction } from "./driver/transaction";
import { databaseSettings } from "./url";

const CONNECTION_WAIT_MS = 3000;

type Connected = Parameters<pg.Pool["connect"]>[0];
/** The driver waits for `onConnect`, though its types don't say so. */
type Settings = Omit<pg.PoolConfig, "onConnect"> & {
  max: number;
  onConnect(client: pg.ClientBase): Promise<void>;
};

export class BoundedPool extends pg.Pool {
  readonly inLane: InLane;

  constructor(private readonly settings: Settings) {
    super(settings);
    this.inLane = createLanes(settings.max);
  }

  queryIn(lane: Lane, statement: pg.QueryConfig): Promise<pg.QueryResult> {
    return this.inLane(lane, () => super.query(statement));
  }

  /** What Prisma's adapter calls for a statement outside a transaction. */
  override query = ((statement: pg.QueryConfig) => this.queryIn("ordinary", statement)) as pg.Pool["query"];

  /** Repeats a new connection's checks on one that is open, since a database can change under it. */
  async check(): Promise<void> {
    const client = await super.connect();
    try {
      await this.settings.onConnect(client);
      await checkDisk(client);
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
    return callback ? super.connect(callback) : super.connect().then(forOneTransaction);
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
