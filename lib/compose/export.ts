import { z } from "zod";
import { Reply } from "@/lib/http/route";
import { query, sql } from "@/lib/platform/db/query";
import { timestamp } from "@/lib/platform/fields";
import { Account, getAccount } from "./account";
import { FEATURES } from "./features";

const LISTS = Object.values(FEATURES).flatMap((feature) => Object.entries(feature.export));
const records = z.array(z.record(z.string(), z.unknown()));

export const PersonalData = Account.extend({
  exported_at: timestamp,
  ...Object.fromEntries(LISTS.map(([name, { about }]) => [name, records.describe(about)])),
}).meta({ id: "PersonalData" });

/** A member's token can ask for this, and so can a locked admin's. Neither may learn about anyone else from it. */
export async function exportPersonalData(did: string): Promise<Reply<z.infer<typeof PersonalData>>> {
  const data = { exported_at: new Date().toISOString(), ...(await getAccount(did)) };
  for (const [name, { rows }] of LISTS) {
    const found = await query<{ item: object }>(sql`SELECT to_json(item) AS item FROM (${rows(did)}) item`);
    Object.assign(data, { [name]: found.map(({ item }) => item) });
  }
  return new Reply(data, { headers: { "content-disposition": 'attachment; filename="sfluv-data.json"' } });
}
