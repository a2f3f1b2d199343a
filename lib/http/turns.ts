import type { Caller } from "@/lib/auth/caller";
import { rateLimited } from "@/lib/platform/problem";
import { processWide } from "@/lib/platform/process-wide";
import { SemaphoreEach, type Turn } from "@/lib/platform/semaphore";

const AT_ONCE = 4;

const turns = processWide(
  "turns",
  () =>
    new SemaphoreEach({
      name: "caller",
      atOnce: AT_ONCE,
      maxWaiting: 1000,
      maxWaitMs: 20_000,
      refusal: () =>
        rateLimited(
          `A caller is served ${AT_ONCE} requests at a time, and too many of yours are waiting or unread.`,
          5,
        ),
    }),
);

/** A user's or key's further requests wait, so that one caller can fill neither the database's queues nor the memory. */
export function takeTurn({ key, userDid }: Caller): Promise<Turn> | undefined {
  const identity = key?.id ?? userDid;
  return identity ? turns.acquire(identity) : undefined;
}
