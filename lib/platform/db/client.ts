import { ConfigError, readServerSettings } from "../config";
import { processWide } from "../process-wide";
import { NO_SCHEMA } from "./driver/connection";
import { AdapterWithOffsets } from "./driver/times";
import { type Prisma, PrismaClient } from "./generated/client";
import { type BoundedPool, createPools, type PoolName } from "./pool";

export type Tx = Prisma.TransactionClient;

interface Open {
  pools: Record<PoolName, BoundedPool>;
  clients: Partial<Record<PoolName, PrismaClient>>;
}

const state = processWide<{ open?: Open }>("db", () => ({}));

function open(): Open {
  if (state.open) return state.open;
  const { databaseUrl } = readServerSettings();
  if (!databaseUrl) throw new ConfigError("DATABASE_URL is not set, and no embedded server was started.");
  return (state.open = { pools: createPools(databaseUrl), clients: {} });
}

export function pool(name: PoolName = "ordinary"): BoundedPool {
  return open().pools[name];
}

export function allPools(): BoundedPool[] {
  return [...new Set(Object.values(open().pools))];
}

export function db(name: PoolName = "ordinary"): PrismaClient {
  return (open().clients[name] ??= new PrismaClient({
    adapter: new AdapterWithOffsets(pool(name), { schema: NO_SCHEMA }),
    // The default format quotes a failed call's arguments, which would put users' data in the log.
    errorFormat: "minimal",
    // The pool's own limit on waiting ends sooner than `maxWait`.
    transactionOptions: { maxWait: 30_000, timeout: 20_000 },
  }));
}

export interface TransactionOptions {
  pool?: PoolName;
  timeout?: number;
}

export function transaction<T>(work: (tx: Tx) => Promise<T>, options: TransactionOptions = {}): Promise<T> {
  return db(options.pool).$transaction(work, { timeout: options.timeout });
}

export async function closeDb(): Promise<void> {
  if (!state.open) return;
  const [clients, pools] = [Object.values(state.open.clients), allPools()];
  state.open = undefined;
  await Promise.all(clients.map((client) => client.$disconnect()));
  await Promise.all(pools.map((one) => one.end()));
}
