// A wallet for examples/payout whose chain is a folder: one file for each transfer that has run.
import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

function crashIfAsked(moment: string) {
  if (process.env.CRASH === moment) process.kill(process.pid, "SIGKILL");
}

/** Each signature is a new transfer, as it is once a real wallet's nonce has moved on. */
export async function sign(to: string, amount: number) {
  crashIfAsked("signing");
  return { hash: `0x${randomBytes(32).toString("hex")}`, raw: JSON.stringify({ to, amount }) };
}

export async function settle({ hash, raw }: { hash: string; raw: string }) {
  crashIfAsked("before sending");
  writeFileSync(join(process.env.CHAIN, hash), raw);
  crashIfAsked("after sending");
}
