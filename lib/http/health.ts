import { z } from "zod";
import { privy } from "@/lib/auth/token/privy";
import { pool } from "@/lib/platform/db/client";
import { query, sql } from "@/lib/platform/db/query";

export const Health = z.object({ status: z.literal("ok") }).meta({ id: "Health" });
export const HEALTHY = { status: "ok" } as const;

let inFlight: Promise<unknown> | undefined;

async function checkDatabase(): Promise<void> {
  await pool("check").check();
  await query(sql`SELECT FROM users LIMIT 0`, "check");
}

/** Probes count against no rate limit, so those that overlap share one check and can't drain the pool. */
export async function checkReady(): Promise<typeof HEALTHY> {
  await (inFlight ??= Promise.all([checkDatabase(), privy().keys.current()]).finally(() => {
    inFlight = undefined;
  }));
  return HEALTHY;
}
