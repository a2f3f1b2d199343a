import { z } from "zod";
import { STILL_ERASED } from "@/lib/accounts/users/erased";
import { query, sql } from "@/lib/platform/db/query";
import { integer, optional } from "@/lib/platform/fields";

const DEFAULT_DAYS = 30;

export const OverviewQuery = z.object({
  days: optional(integer(1, 366)).describe(`How many days to chart, ending today. Default ${DEFAULT_DAYS}.`),
  utc_offset_minutes: optional(integer(-840, 840)).describe("Where days begin: -480 for PST. Default 0."),
});

export const Overview = z
  .object({
    users: z.int(),
    approved_locations: z.int(),
    pending_locations: z.int(),
    unpaid_claims: z.int(),
    days: z.array(z.object({ date: z.iso.date(), sign_ins: z.int(), new_locations: z.int() })),
  })
  .meta({ id: "Overview" });
export type Overview = z.infer<typeof Overview>;

export async function getOverview(options: z.infer<typeof OverviewQuery>): Promise<Overview> {
  const offset = sql`make_interval(mins => ${options.utc_offset_minutes ?? 0})`;
  const [overview] = await query<Overview>(sql`
    WITH days AS (
      SELECT date, (date - ${offset}) AT TIME ZONE 'UTC' AS start
      FROM generate_series(0, ${options.days ?? DEFAULT_DAYS} - 1) AS ago,
           LATERAL (SELECT (now() AT TIME ZONE 'UTC' + ${offset})::date - ago AS date) AS day
    ), counted AS (
      SELECT date,
        (SELECT count(*) FROM audit_log
         WHERE action = 'session.start' AND at >= start AND at < start + interval '24 hours') AS sign_ins,
        (SELECT count(*) FROM locations
         WHERE created_at >= start AND created_at < start + interval '24 hours') AS new_locations
      FROM days
    )
    SELECT (SELECT count(*)::int FROM users u WHERE NOT ${STILL_ERASED}) AS users,
           (SELECT count(*)::int FROM locations WHERE approval) AS approved_locations,
           (SELECT count(*)::int FROM locations WHERE approval IS NULL) AS pending_locations,
           (SELECT count(*)::int FROM claims WHERE paid_at IS NULL) AS unpaid_claims,
           (SELECT json_agg(counted ORDER BY date) FROM counted) AS days`);
  if (!overview) throw new Error("The overview query returned no row.");
  return overview;
}
