// Starts a stand-in for Privy, an sfluv server with a throwaway database, and this app.
import { execFile, spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { startSandbox } from "sfluv/testing";
import { PORT } from "../playwright.config";

const SFLUV_PORT = process.env.SFLUV_PORT ?? "3001";
const NEXT = resolve("node_modules/next/dist/bin/next");
const SFLUV = resolve("node_modules/sfluv/dist/cli.js");

const stops: (() => unknown)[] = [];

async function stopAll(): Promise<void> {
  for (const stop of stops.toReversed()) await stop();
}

async function serve(url: string, args: string[], options?: SpawnOptions): Promise<void> {
  const child = spawn(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"], ...options });
  const exited = once(child, "exit");
  stops.push(() => (child.kill(), exited));
  while (!(await fetch(url).catch(() => undefined))?.ok) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`${args.join(" ")} failed.`);
    await sleep(200);
  }
}

async function startAll(): Promise<void> {
  const [appUrl, sfluvUrl] = [`http://127.0.0.1:${PORT}`, `http://127.0.0.1:${SFLUV_PORT}`];
  const folder = join(tmpdir(), `noticeboard-${crypto.randomUUID()}`);
  mkdirSync(folder);
  stops.push(() => rmSync(folder, { recursive: true }));
  const sandbox = await startSandbox({ appOrigins: [appUrl] });
  stops.push(sandbox.close);

  // In its own folder and with only these settings, the server can't find a real database.
  const settings = { ...sandbox.env, ADMIN_KEY: crypto.randomUUID() };
  await serve(`${sfluvUrl}/health`, [SFLUV, "serve"], {
    cwd: folder,
    env: {
      ...settings,
      PATH: process.env.PATH,
      PORT: SFLUV_PORT,
      CORS_ALLOWED_ORIGINS: appUrl,
      SFLUV_DATA_DIR: folder,
      NODE_ENV: "production",
    },
  });

  // The app and the tests inherit these.
  Object.assign(process.env, settings, { NEXT_PUBLIC_SFLUV_URL: sfluvUrl, NOTES_DIR: join(folder, "board") });
  await promisify(execFile)(process.execPath, [NEXT, "build"]);
  await serve(appUrl, [NEXT, "start", "--hostname", "127.0.0.1", "--port", PORT]);
}

export default async function globalSetup(): Promise<() => Promise<void>> {
  try {
    await startAll();
    return stopAll;
  } catch (error) {
    await stopAll();
    throw error;
  }
}
