import { setTimeout } from "node:timers/promises";
import type { Tx } from "@/lib/platform/db/client";
import { Problem } from "@/lib/platform/problem";
import { processWide } from "@/lib/platform/process-wide";
import { Semaphore } from "@/lib/platform/semaphore";

export const UPLOAD_WAIT_MS = 10 * 60_000;
const LOCK_WAIT_MS = 60_000;
const LOCK_RETRY_MS = 100;

function busy(): Problem {
  return new Problem("import_busy", "Other imports are running, and nothing was stored. Try again shortly.", {
    headers: { "retry-after": "10", connection: "close" },
  });
}

const line = processWide(
  "imports",
  () => new Semaphore({ name: "import", atOnce: 1, maxWaiting: 7, maxWaitMs: UPLOAD_WAIT_MS, refusal: busy }),
);

/** One import at a time in this process. Those that wait have not been read, so they hold no memory. */
export const oneAtATime = <Result>(work: () => Promise<Result>): Promise<Result> => line.run(work);

/** One import at a time across instances, or two could each create the same location. */
export async function lockImports(tx: Tx): Promise<void> {
  // Waiting inside PostgreSQL would run into the pool's query timeout.
  for (const deadline = Date.now() + LOCK_WAIT_MS; Date.now() < deadline; await setTimeout(LOCK_RETRY_MS)) {
    const [lock] = await tx.$queryRaw<{ held: boolean }[]>`
      SELECT pg_try_advisory_xact_lock(hashtext('sfluv.import')) AS held`;
    if (lock?.held) return;
  }
  throw busy();
}
