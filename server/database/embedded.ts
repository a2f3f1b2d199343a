import type { ChildProcess } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { log } from "@/lib/platform/log";
import { CommandError, errorCode } from "../errors";
import { freePort } from "../free-port";
import { type Cluster, prepareCluster } from "./cluster";
import { connect } from "./connect";
import type { Launcher } from "./launch";

export interface EmbeddedPostgres {
  url: string;
  /** Stops the server, unless another process still uses it. */
  stop(): Promise<void>;
}

/** Each process holds one connection of this name, so PostgreSQL itself knows who still needs it. */
const HOLDER = "sfluv-holder";
const STARTING_UP = "57P03";
const MAX_FAILED_STARTS = 25;
const POLL_MS = 100;
const LEAVE_TIMEOUT_MS = 3000;

/** Connects to the folder's server, whoever started it, and starts it if nobody has. */
async function attach(
  cluster: Cluster,
  settings: string[],
  fixedPort?: number,
): Promise<{ holder: pg.Client; port: number }> {
  let server: ChildProcess | undefined;
  for (let starts = 0; starts <= MAX_FAILED_STARTS; await sleep(POLL_MS)) {
    const port = cluster.lastPort();
    try {
      if (port) return { holder: await connect(cluster.url(port), HOLDER), port };
    } catch (error) {
      if (errorCode(error) === STARTING_UP) continue;
      // pg_ctl ends with 0 once its server is up.
      if (errorCode(error) === "28P01" && server && !server.exitCode) {
        await cluster.stop();
        throw new CommandError(
          `The postgres-password file beside ${cluster.logFile} is not this database's. Restore it.`,
        );
      }
    }
    if (server && server.exitCode === null && server.signalCode === null) continue;
    // Another process may be waiting for a killed server to come back on the port it had.
    server = cluster.start(
      fixedPort ?? (starts % 2 === 0 ? port : undefined) ?? (await freePort()),
      settings,
    );
    starts++;
  }
  const lastLines = readFileSync(cluster.logFile, "utf8").trim().split("\n").slice(-4).join("\n");
  throw new CommandError(
    `The embedded PostgreSQL did not start. ${cluster.logFile} ends with:\n${lastLines}`,
  );
}

async function isLastHolder(holder: pg.Client): Promise<boolean> {
  // Giving up the name first means that of two processes leaving together, at least one sees no holder.
  await holder.query("SET application_name = 'sfluv'");
  const others = await holder.query("SELECT FROM pg_stat_activity WHERE application_name = $1", [HOLDER]);
  await holder.end();
  return others.rowCount === 0;
}

/** Starts or adopts the PostgreSQL in `folder`, and brings it back whenever it dies. */
export async function startEmbeddedPostgres(
  folder: string,
  settings: string[] = [],
  launcher?: Launcher,
): Promise<EmbeddedPostgres> {
  const cluster = await prepareCluster(folder, launcher);
  const first = await attach(cluster, settings);
  let stopping = false;
  let held = Promise.resolve<pg.Client | undefined>(watch(first.holder));

  function watch(holder: pg.Client): pg.Client {
    return holder.once("end", () => {
      if (!stopping) held = revive();
    });
  }

  async function revive(): Promise<pg.Client | undefined> {
    log.warn("The embedded PostgreSQL went away, and is being started again");
    while (!stopping) {
      try {
        return watch((await attach(cluster, settings, first.port)).holder);
      } catch (err) {
        log.error({ err }, "The embedded PostgreSQL could not be started again");
        await sleep(1000);
      }
    }
    return undefined;
  }

  return {
    url: cluster.url(first.port),
    async stop() {
      stopping = true;
      const last = held.then((holder) => holder && isLastHolder(holder)).catch(() => false);
      if (!(await Promise.race([last, sleep(LEAVE_TIMEOUT_MS, true, { ref: false })]))) return;
      await cluster.stop().catch((error: unknown) => {
        if (cluster.lastPort()) throw error;
      });
    },
  };
}
