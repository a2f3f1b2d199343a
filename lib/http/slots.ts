import type { Caller } from "@/lib/auth/caller";
import { rateLimited } from "@/lib/platform/problem";
import { processWide } from "@/lib/platform/process-wide";
import { SemaphoreEach, type Slot } from "@/lib/platform/semaphore";
import type { Route } from "./route";

const TOO_MANY = "A caller is served four requests at a time, and too many of yours are waiting or unread.";
const LIMITS = { name: "caller", atOnce: 4, maxWaiting: 1000, maxWaitMs: 20_000 };

const slots = processWide(
  "caller-slots",
  () => new SemaphoreEach({ ...LIMITS, refusal: () => rateLimited(TOO_MANY, 5) }),
);

/** A user's or key's further requests wait, so that one caller can fill neither the database's queues nor the memory. */
export function takeSlot(
  { key, userDid, sessionId }: Caller,
  { priority, summary }: Route,
): Promise<Slot> | undefined {
  // A revocation waits only behind the same session's requests to the same route, so a thief can't hold it up.
  if (priority === "revocation") return slots.acquire(`${key?.id ?? sessionId} ${summary}`);
  if (priority) return undefined;
  const identity = key?.id ?? userDid;
  return identity ? slots.acquire(identity) : undefined;
}
