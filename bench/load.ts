import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { inPackage } from "@/server/package-root";
import type { Rig } from "./rig";

export const CONNECTIONS = 32;

export interface Tokens {
  file: string;
  /** Whether each may be sent only once. */
  once: boolean;
  /** Default: Access-Token. */
  header?: string;
}

export interface Load {
  requests: number;
  perSecond: number;
  p50: number;
  p99: number;
}

/** Tokens for the users in turn. Without `sameSession`, each is a new sign-in. */
export async function mintTokens(
  rig: Rig,
  dids: string[],
  { count = dids.length, sameSession = true, once = false } = {},
): Promise<Tokens> {
  const file = join(rig.folder, `tokens-${randomUUID()}`);
  for (let minted = 0; minted < count; minted += dids.length) {
    const batch = dids.map((did) => rig.sandbox.mintToken({ did, sessionId: sameSession ? did : undefined }));
    appendFileSync(file, `${(await Promise.all(batch)).join("\n")}\n`);
  }
  return { file, once };
}

/** Fails on any answer but a success, since a refusal is quicker than the work being measured. */
export async function runLoad(
  url: string,
  tokens: Tokens,
  seconds: number,
  connections = CONNECTIONS,
): Promise<Load> {
  const options = [
    "-t1",
    `-c${connections}`,
    `-d${seconds}s`,
    "--timeout",
    "10s",
    "-s",
    inPackage("bench/load.lua"),
  ];
  const { stdout } = await promisify(execFile)("wrk", [
    ...options,
    url,
    "--",
    tokens.file,
    tokens.once ? "once" : "cycle",
    tokens.header ?? "Access-Token",
  ]);
  const result = JSON.parse(stdout.slice(stdout.lastIndexOf("{"))) as Load & {
    seconds: number;
    failed: number;
  };
  if (result.failed > 0 || result.requests === 0) {
    throw new Error(`${result.failed} of ${result.requests} requests to ${url} failed.`);
  }
  return { ...result, perSecond: result.requests / result.seconds };
}
