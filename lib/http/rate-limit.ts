import type { Caller } from "@/lib/auth/caller";
import { config } from "@/lib/platform/config";
import { rateLimited } from "@/lib/platform/problem";
import { processWide } from "@/lib/platform/process-wide";
import { minuteCounter } from "./minute-counter";

const TRACKED_CALLERS = 50_000;

// Kept apart, so that a flood of new addresses can't push the users' and keys' counts out of memory.
const counters = processWide("rate-limit", () => ({
  identified: minuteCounter(TRACKED_CALLERS),
  anonymous: minuteCounter(TRACKED_CALLERS),
}));

/**
 * Whoever Privy has signed for counts as themselves, however many share their address. Their refused tokens have an
 * allowance apart, so that a stolen one can't spend theirs. `route` gives a session or key one more, for that route.
 */
export function spendAllowance({ key, userDid, sessionId, refusedDid, meta }: Caller, route?: string): void {
  const limit = config().rateLimitPerMinute;
  if (limit === 0) return;
  // The detail is logged, which tells an operator whose allowance ran out.
  const who = key ? `key ${key.id}` : (userDid ?? (refusedDid && `refused tokens of ${refusedDid}`));
  const waitSeconds = who
    ? counters.identified.count(route ? `${key?.id ?? sessionId} ${route}` : who, limit)
    : counters.anonymous.count(meta.network, limit);
  if (waitSeconds === 0) return;
  throw rateLimited(`The limit for ${who ?? meta.network} is ${limit} requests a minute.`, waitSeconds);
}
