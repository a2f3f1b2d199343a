import { execFileSync, spawn, spawnSync } from "node:child_process";
import { randomBytes, randomUUID } from "node:crypto";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withConnection, withDatabaseName } from "@/server/database/connect";
import { startEmbeddedPostgres } from "@/server/database/embedded";
import { migrate } from "@/server/database/migrate";
import { freePort } from "@/server/free-port";
import type { Defer } from "@/server/lifetime";
import { inPackage } from "@/server/package-root";
import { type Sandbox, startSandbox } from "@/sandbox";

const [SERVER_CORE, OTHER_CORE] = ["0", "1"];

const nextStart = (folder: string): string[] => [
  process.execPath,
  inPackage("node_modules/next/dist/bin/next"),
  "start",
  folder,
  "-H",
  "127.0.0.1",
];
const COMMANDS = {
  production: [process.execPath, inPackage("dist/cli.js"), "serve"],
  /** Another built checkout, such as that of the last release. */
  other: [process.execPath, resolve(process.env.BENCH_AGAINST ?? "", "dist/cli.js"), "serve"],
  next: nextStart(inPackage()),
  baselines: nextStart(inPackage("bench/baselines")),
  go: [inPackage("bench/baselines/go/built/server")],
  service: [process.execPath, "service.mjs"],
};

export interface Server {
  url: string;
  /** Resident memory in MB, with that of the process that renders pages: now, or the most since the start. */
  memory(field: "VmRSS" | "VmHWM"): number;
  stop(): Promise<unknown>;
}

export interface Rig {
  folder: string;
  sandbox: Sandbox;
  adminKey: string;
  /** One that is left unmigrated is migrated by the server that starts on it. */
  newDatabase(options?: { migrated: boolean }): Promise<string>;
  start(kind: keyof typeof COMMANDS, databaseUrl: string, settings?: Record<string, string>): Promise<Server>;
}

function megabytes(pid: string, field: string): number {
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  return (Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) * 1024) / 1e6;
}

/** Servers get one core. PostgreSQL, with fsync on and its default settings, shares another with the load. */
export async function startRig(defer: Defer): Promise<Rig> {
  execFileSync("taskset", ["--all-tasks", "--cpu-list", "--pid", OTHER_CORE, String(process.pid)]);
  const folder = join(tmpdir(), `sfluv-bench-${randomUUID()}`);
  defer(() => rm(folder, { recursive: true, force: true }));
  const postgres = await startEmbeddedPostgres(folder);
  defer(postgres.stop);
  const sandbox = await startSandbox({ appOrigins: ["http://localhost"], tokenSeconds: 7200 });
  defer(sandbox.close);
  const adminKey = randomBytes(32).toString("hex");

  async function newDatabase({ migrated } = { migrated: true }): Promise<string> {
    const name = `bench_${randomBytes(6).toString("hex")}`;
    await withConnection(postgres.url, (client) => client.query(`CREATE DATABASE ${name}`));
    const url = withDatabaseName(postgres.url, name);
    if (migrated) await migrate(url);
    return url;
  }

  async function start(kind: keyof typeof COMMANDS, DATABASE_URL: string, more = {}): Promise<Server> {
    const PORT = String(await freePort());
    const logFile = join(folder, `${kind}-${PORT}.log`);
    const log = openSync(logFile, "a");
    const settings = {
      ...sandbox.env,
      PORT,
      DATABASE_URL,
      ADMIN_KEY: adminKey,
      RATE_LIMIT_PER_MINUTE: "100000000",
      ...more,
    };
    const child = spawn("taskset", ["--cpu-list", SERVER_CORE, ...COMMANDS[kind]], {
      cwd: folder,
      env: { PATH: process.env.PATH, NODE_ENV: "production", __NEXT_PROCESSED_ENV: "true", ...settings },
      stdio: ["ignore", log, log],
    });
    closeSync(log);
    const exited = once(child, "exit");
    const stop = (): Promise<unknown> => (child.kill(), exited);
    defer(stop);

    const url = `http://127.0.0.1:${PORT}`;
    while (
      !(await fetch(`${url}/health`).then(
        (response) => response.text(),
        () => "",
      ))
    ) {
      if (child.exitCode !== null)
        throw new Error(`The ${kind} server failed:\n${readFileSync(logFile, "utf8")}`);
      await sleep(100);
    }
    const memory = (field: string): number => {
      const children = spawnSync("pgrep", ["-P", String(child.pid)], { encoding: "utf8" })
        .stdout.split("\n")
        .filter(Boolean);
      return [String(child.pid), ...children].reduce((sum, pid) => sum + megabytes(pid, field), 0);
    };
    return { url, memory, stop };
  }

  return { folder, sandbox, adminKey, newDatabase, start };
}
