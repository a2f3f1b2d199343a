import { type ChildProcess, execFile } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { createOnce, isRoot, keptSecret, makeFolder } from "../data-folder";
import { CommandError, errorCode, messageOf } from "../errors";
import { chooseLauncher, type Launcher } from "./launch";
import { preparePrograms } from "./programs";

/** The files and programs of one embedded PostgreSQL. */
export interface Cluster {
  logFile: string;
  url(port: number): string;
  /** The port in PostgreSQL's lock file, which outlives a server that was killed. */
  lastPort(): number | undefined;
  /** Exits at once if a server already has the folder: PostgreSQL's own lock decides. */
  start(port: number, settings: string[]): ChildProcess;
  stop(): Promise<void>;
}

const NOBODY = 65_534;
const account = isRoot ? { uid: NOBODY, gid: NOBODY } : {};

function urlOf(password: string, port: number): string {
  return `postgresql://sfluv:${password}@127.0.0.1:${port}/postgres`;
}

function lastPort(folder: string): number | undefined {
  try {
    return (
      Number(fs.readFileSync(join(folder, "postgres", "postmaster.pid"), "utf8").split("\n")[3]) || undefined
    );
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** Where the folder's server listens, if it has not stopped cleanly. This starts and writes nothing. */
export function lastUrl(folder: string): string | undefined {
  const port = lastPort(folder);
  return port ? urlOf(fs.readFileSync(join(folder, "postgres-password"), "utf8").trim(), port) : undefined;
}

function explainFailure(error: unknown, programs: string): string {
  if (errorCode(error) === "EACCES") {
    return (
      `PostgreSQL can't be run from ${programs}. Set SFLUV_DATA_DIR, and any SFLUV_POSTGRES_BIN, to a folder that ` +
      "allows programs and, under root, that other accounts can pass through, like /var/lib/sfluv."
    );
  }
  const userId = /could not look up effective user ID (\d+)/.exec(messageOf(error))?.[1];
  if (userId) {
    return (
      `The embedded PostgreSQL can't be created by user ID ${userId}, which has no entry in /etc/passwd. ` +
      "Run as a user that has one (with `docker run --user`, add `--volume /etc/passwd:/etc/passwd:ro`), " +
      "or set DATABASE_URL to use another PostgreSQL."
    );
  }
  return `The embedded PostgreSQL failed. Set DATABASE_URL to use another.\n${messageOf(error)}`;
}

export async function prepareCluster(folder: string, launcher?: Launcher): Promise<Cluster> {
  makeFolder(folder);
  const programs = await preparePrograms(folder);
  const data = join(folder, "postgres");
  const logFile = join(folder, "postgres.log");
  const password = keptSecret(join(folder, "postgres-password"));
  // PostgreSQL gets none of our settings: they hold secrets, and PGPORT or LC_ALL would change what it does.
  const { PATH, SystemRoot } = process.env;
  const options = {
    ...account,
    cwd: programs,
    env: { PATH, SystemRoot, LC_ALL: "C", NODE_ENV: "production" as const },
  };

  async function run(program: string, args: string[]): Promise<void> {
    try {
      await promisify(execFile)(join(programs, program), args, options);
    } catch (error) {
      throw new CommandError(explainFailure(error, programs));
    }
  }

  await createOnce(data, async (scratch) => {
    const passwordFile = join(scratch, "password");
    fs.writeFileSync(passwordFile, password, { mode: 0o600 });
    if (isRoot) for (const path of [passwordFile, scratch]) fs.chownSync(path, NOBODY, NOBODY);
    await run("initdb", [
      ...["-D", join(scratch, "done"), "-U", "sfluv", "--auth=scram-sha-256", `--pwfile=${passwordFile}`],
      ...["-E", "UTF8", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"],
    ]);
  });
  // Fails here, with the reason, if the folder has been moved out of PostgreSQL's reach.
  await run("postgres", ["--version"]);
  // Detached, so that Ctrl-C reaches only us, and requests in flight can finish first.
  const installation = { programs, data, logFile, options: { ...options, detached: true } };
  const launch = launcher ?? chooseLauncher(installation);

  return {
    logFile,
    url: (port) => urlOf(password, port),
    lastPort: () => lastPort(folder),
    start(port, settings) {
      const all = [
        `port=${port}`,
        "listen_addresses=127.0.0.1",
        "unix_socket_directories=",
        "timezone=UTC",
        ...settings,
      ];
      const args = all.flatMap((one) => ["-c", one]);
      const server = launch(installation, args);
      server.unref();
      return server;
    },
    stop: () => run("pg_ctl", ["stop", "-D", data, "--mode=fast", "--timeout=20"]),
  };
}
