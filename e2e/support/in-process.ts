// The app's own route handlers, called in this process: real PostgreSQL and signed tokens, but no socket and no build.
import { randomBytes } from "node:crypto";
import { openSync, readFileSync } from "node:fs";
import { PEER_HEADER } from "@/lib/http/address";
import { createLog } from "@/lib/platform/log";
import { type SandboxOptions, startSandbox } from "@/sandbox";
import { apiPath, tidyTarget } from "@/server/incoming";
import { routeTable } from "@/server/route-table";
import { newAppCopy } from "./app-copy";
import type { Env } from "./process";
import { newDatabase, newLogFile, refuseForeignDatabase, rememberSecret, sql } from "./run";

export interface StackOptions {
  /** Settings over the defaults. `undefined` unsets one. */
  env?: Env;
  tokenSeconds?: number;
  /** False for a test that must know when each sweep runs, and so calls `instance.sweep()`. */
  sweepsByItself?: boolean;
  privy?: () => Partial<SandboxOptions>;
}

const LOCAL_URL = "http://localhost:8080";

const instances = new Map<string, (request: Request) => Promise<Response>>();
// Each instance's number is its made-up port. A URL would drop the port 80.
let started = 10_000;
// Each instance's log waits for the process to end.
process.setMaxListeners(0);

// A request to an instance's made-up origin goes to its handlers, so a test reads the same with or without a socket.
const realFetch = globalThis.fetch;
globalThis.fetch = async (input, init) => {
  const url = new URL(input instanceof Request ? input.url : input);
  const serve = instances.get(url.origin);
  if (!serve) return realFetch(input, init);
  return Object.defineProperty(await serve(new Request(input, init)), "url", { value: url.href });
};

/** A new copy of every module, with these settings and none of an earlier copy's state: what a new process has. */
function loadApp(env: Env, logFile: string, { sweepsByItself = true }: StackOptions) {
  for (const name of Object.getOwnPropertySymbols(globalThis)) {
    if (name.description?.startsWith("sfluv.")) Reflect.deleteProperty(globalThis, name);
  }
  const log = (globalThis[Symbol.for("sfluv.log")] = createLog(openSync(logFile, "a")));
  if (!sweepsByItself) globalThis[Symbol.for("sfluv.sweeper")] = { lastRunAt: Infinity };
  const { modules, config, pool, closeDb, sweep, ...declare } = newAppCopy();

  const ours = process.env;
  process.env = { ...env };
  try {
    config();
    pool();
  } finally {
    process.env = ours;
  }
  return { findRoute: routeTable(modules), log, pool, closeDb, sweep, declare };
}

async function startInstance(env: Env, options: StackOptions) {
  refuseForeignDatabase(env.DATABASE_URL);
  if (env.ADMIN_KEY?.length >= 16) rememberSecret(env.ADMIN_KEY);
  const logFile = newLogFile();
  const { findRoute, log, pool, closeDb, sweep, declare } = loadApp(env, logFile, options);
  const url = `http://localhost:${++started}`;

  instances.set(url, (request) => {
    const { module, params } = findRoute(apiPath(tidyTarget(request.url.slice(url.length))) ?? "/unknown");
    request.headers.set(PEER_HEADER, "127.0.0.1");
    return (module[request.method] ?? module.OPTIONS)(request, { params: Promise.resolve(params) });
  });
  return {
    url,
    sweep,
    pool,
    /** This instance's `endpoint`, `route` and `access`, for a route that only a test has. */
    declare,
    logs() {
      log.flush();
      return readFileSync(logFile, "utf8");
    },
    async stop() {
      instances.set(url, () => Promise.reject(new TypeError("This instance has stopped.")));
      await closeDb();
    },
  };
}

/** As `startStack` in stack.ts, but in this process. */
export async function startStack(options: StackOptions = {}) {
  const databaseUrl = options.env?.DATABASE_URL ?? (await newDatabase());
  const publicUrl = options.env?.PUBLIC_URL ?? LOCAL_URL;
  const { tokenSeconds, privy } = options;
  const sandbox = await startSandbox({ appOrigins: [LOCAL_URL], tokenSeconds, ...privy?.() });
  const env: Env = {
    ...sandbox.env,
    DATABASE_URL: databaseUrl,
    ADMIN_KEY: randomBytes(32).toString("hex"),
    RATE_LIMIT_PER_MINUTE: "1000000",
    ...options.env,
  };
  const running = [await startInstance(env, options)];
  return {
    url: running[0].url,
    instance: running[0],
    publicUrl,
    sandbox,
    adminKey: env.ADMIN_KEY,
    databaseUrl,
    env,
    sql: (text: string, params?: unknown[]) => sql(databaseUrl, text, params),
    logs: () => running.map((one) => one.logs()).join(""),
    /** Another instance on the same database and sandbox. */
    async startInstance(extra: Pick<StackOptions, "env"> = {}) {
      const instance = await startInstance({ ...env, ...extra.env }, options);
      running.push(instance);
      return instance;
    },
    async stop() {
      await Promise.all(running.map((one) => one.stop()));
      await sandbox.close();
    },
  };
}
