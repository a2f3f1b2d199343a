import type { Caller } from "@/lib/auth/caller";
import { rateLimited } from "@/lib/platform/problem";
import { processWide } from "@/lib/platform/process-wide";
import { SemaphoreEach, type Turn } from "@/lib/platform/semaphore";

const TOO_MANY = "A caller is served four requests at a time, and too many of yours are waiting or unread.";
const LIMITS = { name: "caller", atOnce: 4, maxWaiting: 1000, maxWaitMs: 20_000 };

const turns = processWide(
  "turns",
  () => new SemaphoreEach({ ...LIMITS, refusal: () => rateLimited(TOO_MANY, 5) }),
);

/** A user's or key's further requests wait, so that one caller can fill neither the database's queues nor the memory. */
export function takeTurn({ key, userDid }: Caller): Promise<Turn> | undefined {
  const identity = key?.id ?? userDid;
  return identity ? turns.acquire(identity) : undefined;
}
