import type { Caller, Origin } from "@/lib/auth/caller";
import { config } from "@/lib/config";
import { rateLimited } from "@/lib/problem";
import { processWide } from "@/lib/process-wide";
import { minuteCounter } from "./minute-counter";

const TRACKED_CALLERS = 50_000;

// Kept apart, so that a flood of new addresses can't push the users' and keys' counts out of memory.
const counters = processWide("rate-limit", () => ({
  identified: minuteCounter(TRACKED_CALLERS),
  anonymous: minuteCounter(TRACKED_CALLERS),
}));

/** A key has its own allowance, apart from that of the admin it acts as. `apart` names another to spend. */
export function spendAllowance(caller: Caller | undefined, origin: Origin, apart?: string): void {
  const limit = config().rateLimitPerMinute;
  if (limit === 0) return;
  const identity = caller?.key?.id ?? caller?.userDid;
  const waitSeconds = identity
    ? counters.identified.count(apart ?? identity, limit)
    : counters.anonymous.count(origin.network, limit);
  if (waitSeconds === 0) return;
  // The detail is logged, which tells an operator whose allowance ran out.
  const who = caller?.key ? `key ${caller.key.id}` : (identity ?? origin.network);
  throw rateLimited(`The limit for ${who} is ${limit} requests a minute.`, waitSeconds);
}
