import { randomInt } from "node:crypto";
import { isFree } from "@/server/free-port";

const PER_WORKER = 2400;
/** A run has three workers. A second run beside it has one, and sets TEST_PORT_RANGE=3. */
const RANGE = Number(process.env.TEST_PORT_RANGE ?? process.env.TEST_PARALLEL_INDEX ?? 0) % 4;
// Above 10080, the last port that fetch refuses, and below those that the servers under test choose for themselves.
const FIRST = 10_100 + RANGE * PER_WORKER;
const given = new Set<number>();

/** A port may wait minutes for its server, so each worker has a range of its own and gives no port twice. */
export async function freePort(): Promise<number> {
  const port = FIRST + randomInt(PER_WORKER);
  if (given.has(port)) return freePort();
  given.add(port);
  return (await isFree(port)) ? port : freePort();
}
