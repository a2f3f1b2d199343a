import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mergeTests } from "@playwright/test";
import type pg from "pg";
import { startSandbox } from "@/sandbox";
import { test as withApi, expect } from "./api";
import { test as withCommands } from "./commands";
import { hold, lockWaiters } from "./locks";
import type { Env } from "./process";
import { PATIENTLY, startTraffic, type Target } from "./traffic";

export const HEAP_CAP = { NODE_OPTIONS: "--max-old-space-size=128" };

interface Fixtures {
  traffic: typeof startTraffic;
  /** Runs a statement in a transaction that keeps its locks until the connection is ended. */
  hold: (databaseUrl: string, statement: string) => Promise<pg.Client>;
  /** For a server that is not part of a stack: its settings, and what else `traffic` needs. */
  issuer: Pick<Target, "sandbox" | "adminKey"> & { env: Env };
}

export const test = mergeTests(withApi, withCommands).extend<Fixtures>({
  traffic: async ({}, use) => {
    const started = [];
    await use(async (...args) => started[started.push(await startTraffic(...args)) - 1]);
    for (const traffic of started) void traffic.stop();
  },
  hold,
  issuer: async ({}, use) => {
    const sandbox = await startSandbox({ appOrigins: ["http://127.0.0.1"] });
    const adminKey = randomBytes(32).toString("hex");
    await use({
      sandbox,
      adminKey,
      env: { ...sandbox.env, ADMIN_KEY: adminKey, RATE_LIMIT_PER_MINUTE: "0" },
    });
    await sandbox.close();
  },
});

export const untilBlocked = (databaseUrl: string, count = 1) =>
  expect.poll(() => lockWaiters(databaseUrl), PATIENTLY).toBeGreaterThanOrEqual(count);

/** Signals a PostgreSQL that the test started, with all its processes. Each leads a process group of its own. */
export function signalPostgres(pid: number, signal: NodeJS.Signals) {
  // Stopped first, it can start no process that the list would miss.
  process.kill(pid, "SIGSTOP");
  const family = execFileSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([, parent]) => parent === pid);
  for (const [child] of family) process.kill(child, signal);
  process.kill(pid, signal);
}
