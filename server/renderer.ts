import { type ChildProcess, fork } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { Agent, type IncomingMessage, request as send, type RequestOptions } from "node:http";
import { getPriority, setPriority } from "node:os";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { pagesEnvironment } from "@/lib/platform/config/pages";
import { log } from "@/lib/platform/log";
import { CommandError } from "./errors";
import { inPackage } from "./package-root";

/** Proves that a request came through this server, and not from another program on the machine. */
export const PASS_HEADER = "x-sfluv-pages";

/** On a busy core, the API then gets three quarters of the time. */
const NICENESS = 5;
/** Starting, and the first page, load all of Next. */
const COLD_TIMEOUT_MS = 60_000;
/** Less than a page may wait in its queue, so that those behind a frozen process get its replacement. */
const WARM_TIMEOUT_MS = 15_000;
const RETRY_AFTER_MS = 1000;

/** One run of the process that renders pages. It is killed if it stops answering. */
export class Renderer {
  /** Resolves to its port. */
  readonly ready: Promise<number>;
  private readonly pass = randomBytes(32).toString("hex");
  private readonly agent = new Agent({ keepAlive: true, maxFreeSockets: 8 });
  private readonly child: ChildProcess;
  private timeoutMs = COLD_TIMEOUT_MS;
  private replaceAt = Infinity;
  private stopping = false;

  constructor() {
    const child = (this.child = fork(inPackage("dist/page-process.js"), {
      env: pagesEnvironment(process.env, this.pass) as NodeJS.ProcessEnv,
      // Node's --env-file would give it every setting again.
      execArgv: [],
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    }));
    // A process that could not be started may have none of these.
    if (child.pid) setPriority(child.pid, Math.min(getPriority() + NICENESS, 19));
    for (const output of [child.stdout, child.stderr]) if (output) passToLog(output);
    this.ready = this.orKill(
      new Promise((resolve, reject) => {
        const ended = (fields: object): void => {
          if (!this.stopping) log.error(fields, "The pages' process ended");
          // One that never served a page is likely to fail again, so it is not started for every request.
          this.replaceAt = performance.now() + (this.timeoutMs === COLD_TIMEOUT_MS ? RETRY_AFTER_MS : 0);
          this.agent.destroy();
          reject(new CommandError("The process that renders the pages has ended. The log says why."));
        };
        child.once("message", (port) => resolve(port as number));
        child
          .once("exit", (status, signal) => ended({ status, signal }))
          .on("error", (err) => ended({ err }));
      }),
    );
  }

  get needsReplacing(): boolean {
    return performance.now() >= this.replaceAt;
  }

  /** Resolves when the answer begins. */
  async ask({ method, path, headers }: RequestOptions): Promise<IncomingMessage> {
    const to = { host: "127.0.0.1", port: await this.ready, agent: this.agent };
    const asked = send({ ...to, method, path, headers: { ...headers, [PASS_HEADER]: this.pass } });
    // A failure after the answer has begun reaches its reader through the answer.
    asked.on("error", () => undefined).end();
    const [answer] = (await this.orKill(once(asked, "response"))) as [IncomingMessage];
    // A static file is answered before Next has loaded the code of any page.
    if (!path?.startsWith("/_next/static/")) this.timeoutMs = WARM_TIMEOUT_MS;
    return answer;
  }

  async stop(): Promise<void> {
    this.stopping = true;
    if (this.child.kill("SIGKILL")) await once(this.child, "exit");
  }

  /** Killing the process fails whatever waits for it. */
  private orKill<Result>(waiting: Promise<Result>): Promise<Result> {
    const { child, timeoutMs } = this;
    const timer = setTimeout(() => {
      if (child.killed) return;
      log.error(
        { seconds: timeoutMs / 1000 },
        "The pages' process did not answer in time, and is being killed",
      );
      this.replaceAt = 0;
      child.kill("SIGKILL");
    }, timeoutMs).unref();
    return waiting.finally(() => clearTimeout(timer));
  }
}

/** Next prints plain text, and marks its own progress with a tick. */
function passToLog(output: Readable): void {
  createInterface(output).on("line", (line) => {
    if (line.trim() && !line.includes("✓")) log.warn({ output: line }, "The pages' process printed a line");
  });
}
