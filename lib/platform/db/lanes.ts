// Each kind of work waits for a connection in a line of its own, so that none waits behind a less urgent kind.
import { Semaphore } from "../semaphore";
import { DatabaseUnavailableError } from "./errors";

/** `share` is the most of the pool that a lane may hold. A write also takes a place among the ordinary. */
const LANES = {
  access: { what: "changes of access", share: 0.1, maxWaiting: 500, maxWaitMs: 10_000 },
  sign_out: { what: "sign-outs", share: 0.1, maxWaiting: 2500, maxWaitMs: 20_000 },
  check: { what: "checks of credentials", share: 0.3, maxWaiting: 2500, maxWaitMs: 3000 },
  sign_in: { what: "sign-ins", share: 0.1, maxWaiting: 2500, maxWaitMs: 10_000 },
  ordinary: { what: "queries", share: 0.6, maxWaiting: 2500, maxWaitMs: 10_000 },
  write: { what: "writes", share: 0.4, maxWaiting: 2500, maxWaitMs: 20_000 },
};

export type Lane = keyof typeof LANES;
export const LANE_NAMES = Object.keys(LANES) as Lane[];
export type InLane = <T>(lane: Lane, work: () => Promise<T>) => Promise<T>;

export function createLanes(poolSize: number): InLane {
  const semaphores = Object.fromEntries(
    Object.entries(LANES).map(([name, { what, share, ...line }]) => {
      // Even in the smallest pool, one long write must not hold up every read.
      const atOnce = Math.max(Math.floor(poolSize * share), name === "ordinary" ? 2 : 1);
      const advice = `Too many ${what} are waiting for the database, so this one was not begun. Try again shortly.`;
      const refusal = (): Error => new DatabaseUnavailableError(advice, advice);
      return [name, new Semaphore({ name, atOnce, refusal, ...line })];
    }),
  ) as Record<Lane, Semaphore>;
  return (lane, work) => semaphores[lane].run(lane === "write" ? () => semaphores.ordinary.run(work) : work);
}
