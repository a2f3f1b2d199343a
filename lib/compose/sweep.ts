import { sweepFeed } from "@/lib/accounts/audit/positions";
import { applyRetention } from "@/lib/accounts/audit/retention";
import { removeExpired } from "@/lib/accounts/sweep";
import { log } from "@/lib/platform/log";
import { processWide } from "@/lib/platform/process-wide";

const SWEEP_GAP_MS = 60_000;

const sweeper = processWide("sweeper", () => ({ lastRunAt: -Infinity }));

/** Rides on requests instead of a timer: rows pile up only while requests arrive, and nothing needs stopping. */
export function sweepIfDue(): void {
  if (performance.now() - sweeper.lastRunAt < SWEEP_GAP_MS) return;
  sweeper.lastRunAt = performance.now();
  sweep().catch((err: unknown) => log.warn({ err }, "Expired rows could not be cleaned up"));
}

export async function sweep(): Promise<void> {
  await removeExpired();
  await applyRetention();
  await sweepFeed();
}
