import { randomBytes } from "node:crypto";
import { test } from "@playwright/test";
import { inPackage } from "@/server/package-root";
import { type SandboxOptions, startSandbox } from "@/sandbox";
import { freePort } from "./ports";
import { answers, type Env, type Running, sfluv, startNode } from "./process";
import { newDatabase, refuseForeignDatabase, rememberSecret, sql } from "./run";

export type ServerKind = "sfluv" | "next";
export type Instance = Running & { url: string };
export type Stack = Awaited<ReturnType<typeof startStack>>;

export interface StackOptions {
  /** Settings over the defaults. `undefined` unsets one. */
  env?: Env;
  /** Default: the one that the Playwright project tests. */
  server?: ServerKind;
  tokenSeconds?: number;
  /** The sandbox's switches, given the address of the first instance. */
  privy?: (url: string) => Partial<SandboxOptions>;
  /** Adds the demo's data, which also gives the sandbox's accounts their roles. */
  seed?: boolean;
}

/** The sandbox must know beforehand which origins may sign in, so this many instances can serve a browser. */
const BROWSER_INSTANCES = 3;

// By default Next closes an idle connection after 5 s, which a busy test may not notice before it sends on it.
const NEXT_FLAGS = ["--hostname", "127.0.0.1", "--keepAliveTimeout", "65000"];

async function startServer(server: ServerKind, env: Env): Promise<Instance> {
  if (env.DATABASE_URL) refuseForeignDatabase(env.DATABASE_URL);
  if (env.ADMIN_KEY && env.ADMIN_KEY.length >= 16) rememberSecret(env.ADMIN_KEY);
  const running =
    server === "sfluv"
      ? sfluv(["serve"], env)
      : startNode([inPackage("node_modules/next/dist/bin/next"), "start", inPackage(), ...NEXT_FLAGS], env);
  const url = `http://127.0.0.1:${env.PORT}`;
  await running.until(() => answers(`${url}/health`));
  return { ...running, url };
}

async function seed(databaseUrl: string, accounts: unknown) {
  const args = ["--import", "tsx", "e2e/support/seed.ts", JSON.stringify(accounts)];
  const seeding = startNode(args, { DATABASE_URL: databaseUrl }, inPackage());
  if ((await seeding.exited) !== 0) throw new Error(`Seeding failed:\n${seeding.logs()}`);
}

/** The built app on a database of its own, with a sandbox that issues its tokens. */
export async function startStack(options: StackOptions = {}) {
  const server = options.server ?? (test.info().project.use as { server?: ServerKind }).server ?? "sfluv";
  const ports = await Promise.all(Array.from({ length: BROWSER_INSTANCES }, freePort));
  const origins = ports.map((port) => `http://127.0.0.1:${port}`);
  const databaseUrl = await newDatabase();
  const sandbox = await startSandbox({
    appOrigins: origins,
    tokenSeconds: options.tokenSeconds,
    // As a new Privy app has it.
    walletMode: "tee",
    ...options.privy?.(origins[0]),
  });
  const env: Env = {
    ...sandbox.env,
    HOST: "127.0.0.1",
    DATABASE_URL: databaseUrl,
    ADMIN_KEY: randomBytes(32).toString("hex"),
    RATE_LIMIT_PER_MINUTE: "1000000",
    ...options.env,
  };
  const instances: Instance[] = [];

  /** Another server on the same database and sandbox. Give it `PORT` to restart one at its old address. */
  async function startInstance(extra: Pick<StackOptions, "env" | "server"> = {}) {
    const PORT = extra.env?.PORT ?? String(ports.shift() ?? (await freePort()));
    const instance = await startServer(extra.server ?? server, { ...env, ...extra.env, PORT });
    instances.push(instance);
    return instance;
  }

  async function stop() {
    await Promise.all(instances.map((instance) => instance.stop()));
    await sandbox.close();
  }

  try {
    if (options.seed) await seed(databaseUrl, sandbox.accounts);
    const instance = await startInstance();
    return {
      url: instance.url,
      instance,
      /** The addresses that the first instances get, in order. */
      origins,
      /** Where passkeys work, unless PUBLIC_URL is set. */
      publicUrl: instance.url.replace("127.0.0.1", "localhost"),
      sandbox,
      adminKey: env.ADMIN_KEY as string,
      databaseUrl,
      env,
      /** Resolves to the rows. */
      sql: (text: string, params?: unknown[]) => sql(databaseUrl, text, params),
      logs: () => instances.map((one) => one.logs()).join(""),
      startInstance,
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
