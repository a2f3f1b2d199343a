import type { Caller } from "@/lib/auth/caller";
import { rateLimited } from "@/lib/platform/problem";
import { processWide } from "@/lib/platform/process-wide";
import { SemaphoreEach } from "@/lib/platform/semaphore";

export type Slot = Awaited<ReturnType<SemaphoreEach["acquire"]>>;

const TOO_MANY = "A caller is served four requests at a time, and too many of yours are waiting or unread.";
const LIMITS = { name: "caller", atOnce: 4, maxWaiting: 1000, maxWaitMs: 20_000 };

const slots = processWide(
  "caller-slots",
  () => new SemaphoreEach({ ...LIMITS, refusal: () => rateLimited(TOO_MANY, 5) }),
);

/** A user's or key's further requests wait, so that one caller can fill neither the database's queues nor the memory. */
export function takeSlot({ key, userDid }: Caller): Promise<Slot> | undefined {
  const identity = key?.id ?? userDid;
  return identity ? slots.acquire(identity) : undefined;
}
