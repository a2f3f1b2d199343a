// Pages are rendered in a process of their own, at a lower priority, so that no number of them can slow the API.
import { type ChildProcess, fork } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { Agent, type IncomingMessage, request as send, type ServerResponse } from "node:http";
import { getPriority, setPriority } from "node:os";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { log } from "@/lib/platform/log";
import { Semaphore } from "@/lib/platform/semaphore";
import { CommandError } from "./errors";
import { inPackage } from "./package-root";
import { sendStream } from "./send-stream";

export interface Pages {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  load(): Promise<unknown>;
  close(): Promise<unknown>;
}

/** Proves that a request came through this server, and not from another program on the machine. */
export const PASS_HEADER = "x-sfluv-pages";

/** On a busy core, the API then gets three quarters of the time. */
const NICENESS = 5;
const RETRY_AFTER_MS = 1000;
const STALL_TIMEOUT_MS = 30_000;
const HOP_HEADERS = ["connection", "keep-alive", "upgrade", "transfer-encoding", "expect"];

class TooManyPages extends Error {}

const queue = (name: string): Semaphore =>
  new Semaphore({ name, atOnce: 4, maxWaiting: 1000, maxWaitMs: 20_000, refusal: () => new TooManyPages() });

/** The process starts for the first page, so an instance that serves none never pays for it. If it ends, it starts again. */
export function pageProcess(): Pages {
  const pass = randomBytes(32).toString("hex");
  const agent = new Agent({ keepAlive: true, maxFreeSockets: 8 });
  // Apart, so that a page that has arrived is not kept from its scripts by those that have not.
  const [pages, files] = [queue("page"), queue("static_file")];
  let child: ChildProcess | undefined;
  let port: Promise<number> | undefined;

  function start(): Promise<number> {
    const env = { ...process.env, SFLUV_PAGES_PASS: pass };
    const started = (child = fork(inPackage("dist/page-process.js"), {
      env,
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    }));
    if (started.pid) setPriority(started.pid, Math.min(getPriority() + NICENESS, 19));
    for (const output of [started.stdout, started.stderr]) passToLog(output as Readable);
    return new Promise((resolve, reject) => {
      const ended = (): void => {
        reject(new CommandError("The process that renders the pages has ended. The log says why."));
        setTimeout(() => child === started && (port = undefined), RETRY_AFTER_MS).unref();
      };
      started.once("message", (number) => resolve(number as number));
      started.once("close", ended).on("error", ended);
    });
  }

  const load = (): Promise<number> => (port ??= start());

  /** Resolves when the answer begins. A visitor who reads it slowly holds up nobody. */
  async function forward(request: IncomingMessage, response: ServerResponse, to: number): Promise<void> {
    if (response.destroyed) return;
    // No page reads a body.
    const headers = { ...without(request.headers, "content-length"), [PASS_HEADER]: pass };
    const { method, url: path } = request;
    const asked = send({
      host: "127.0.0.1",
      port: to,
      agent,
      method,
      path,
      headers,
      timeout: STALL_TIMEOUT_MS,
    });
    asked.on("timeout", () => asked.destroy(new Error("It stalled."))).end();
    const [answer] = (await once(asked, "response")) as [IncomingMessage];
    asked.on("error", () => undefined);
    void sendStream(answer, response.writeHead(answer.statusCode ?? 500, without(answer.headers)));
  }

  return {
    load,
    async handle(request, response) {
      try {
        const to = await load();
        await (request.url?.startsWith("/_next/static/") ? files : pages).run(() =>
          forward(request, response, to),
        );
      } catch (err) {
        const headers = { "content-type": "text/plain", "cache-control": "no-store" };
        if (err instanceof TooManyPages) {
          const again = { "retry-after": "5", refresh: "5" };
          response
            .writeHead(503, { ...headers, ...again })
            .end("Too many people are opening pages. This one will try again.\n");
          return;
        }
        log.error({ err }, "A page could not be served");
        response.writeHead(500, headers).end("This page failed. The server's log says why.\n");
      }
    },
    async close() {
      agent.destroy();
      if (child?.kill("SIGKILL")) await once(child, "exit");
    },
  };
}

function without<Headers extends object>(headers: Headers, ...names: string[]): Headers {
  const kept = Object.entries(headers).filter(
    ([name]) => !HOP_HEADERS.includes(name) && !names.includes(name),
  );
  return Object.fromEntries(kept) as Headers;
}

/** The process logs as we do, but Next itself prints plain text. */
function passToLog(output: Readable): void {
  createInterface(output).on("line", (line) => {
    try {
      const { level, msg, ...fields } = JSON.parse(line) as { level: "info"; msg: string };
      log[level]({ ...fields, time: undefined }, msg);
    } catch {
      // Next marks its own progress with a tick.
      if (line.trim() && !line.includes("✓")) log.warn({ output: line }, "The pages' process printed a line");
    }
  });
}
