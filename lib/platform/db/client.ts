import { ConfigError, readServerSettings } from "../config";
import { processWide } from "../process-wide";
import { NO_SCHEMA } from "./driver/connection";
import { type Prisma, PrismaClient } from "./generated/client";
import type { Lane } from "./lanes";
import { type BoundedPool, createPool } from "./pool";
import { AdapterWithOffsets } from "./driver/times";

export type Tx = Prisma.TransactionClient;

const state = processWide<{ open?: { pool: BoundedPool; prisma: PrismaClient } }>("db", () => ({}));

function open(): { pool: BoundedPool; prisma: PrismaClient } {
  if (state.open) return state.open;
  const { databaseUrl } = readServerSettings();
  if (!databaseUrl) throw new ConfigError("DATABASE_URL is not set, and no embedded server was started.");
  const pool = createPool(databaseUrl);
  const prisma = new PrismaClient({
    adapter: new AdapterWithOffsets(pool, { schema: NO_SCHEMA }),
    // The default format quotes a failed call's arguments, which would put users' data in the log.
    errorFormat: "minimal",
    // The pool's own limits on waiting end sooner than `maxWait`.
    transactionOptions: { maxWait: 30_000, timeout: 20_000 },
  });
  return (state.open = { pool, prisma });
}

export function db(): PrismaClient {
  return open().prisma;
}

export interface TransactionOptions {
  lane?: Lane;
  timeout?: number;
}

export function transaction<T>(
  work: (tx: Tx) => Promise<T>,
  { lane = "write", timeout }: TransactionOptions = {},
): Promise<T> {
  return pool().inLane(lane, () => db().$transaction(work, { timeout }));
}

export function pool(): BoundedPool {
  return open().pool;
}

export async function closeDb(): Promise<void> {
  const opened = state.open;
  state.open = undefined;
  await opened?.prisma.$disconnect();
  await opened?.pool.end();
}
