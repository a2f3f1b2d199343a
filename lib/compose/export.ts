import { z } from "zod";
import { query, sql, type Sql } from "@/lib/db/query";
import { timestamp } from "@/lib/fields";
import { Reply } from "@/lib/http/route";
import { getAccount } from "@/lib/users/account";
import { Account } from "@/lib/users/schemas";

const records = (about: string) => z.array(z.record(z.string(), z.unknown())).describe(about);

export const PersonalData = Account.extend({
  exported_at: timestamp,
  sessions: records("Open and ended."),
  named_wallets: records("Those that they listed themselves."),
  passkeys: records("With their public keys."),
  claims: records("With the address that each is paid to."),
  events: records("Those that they created."),
  keys: records("Those that they created or last rotated."),
  former_locations: records("The IDs of those that they once owned."),
  audit_entries: records("Entries about them, and those by them. Other people's details are left out."),
}).meta({ id: "PersonalData" });
export type PersonalData = z.infer<typeof PersonalData>;

/** A key that is sent alone acts as the first admin, though anyone may have sent it. */
const madeByKey = (id: Sql): Sql =>
  sql`EXISTS (SELECT FROM audit_log WHERE target = ${id}::text AND action LIKE '%.create' AND key IS NOT NULL)`;

type History = Omit<PersonalData, keyof Account | "exported_at">;

export async function exportPersonalData(did: string): Promise<Reply<PersonalData>> {
  const account = await getAccount(did);
  // A member's token can ask for this, and so can a locked admin's. Neither may learn about anyone else from it.
  const lists = {
    sessions: sql`
      SELECT id, device, address, created_at, last_used_at, unlocked_at, ended_at, ended_by
      FROM sessions WHERE user_id = ${did} ORDER BY seq`,
    named_wallets: sql`
      SELECT id, name, is_eoa, eoa_address, smart_address, smart_index FROM named_wallets WHERE user_id = ${did} ORDER BY id`,
    passkeys: sql`
      SELECT id, name, host, credential_id, encode(public_key, 'hex') AS public_key, transports, created_at, last_used_at
      FROM passkeys WHERE user_id = ${did} ORDER BY created_at`,
    claims: sql`
      SELECT c.id, event_id AS event, title, amount, address, tx_hash, created_at, paid_at
      FROM claims c JOIN events e ON e.id = event_id WHERE user_id = ${did} ORDER BY c.id`,
    events: sql`SELECT id, title FROM events WHERE owner_id = ${did} AND NOT ${madeByKey(sql`events.id`)} ORDER BY seq`,
    keys: sql`
      SELECT id, name, created_at FROM admin_keys
      WHERE ${did} IN (created_by, rotated_by) AND NOT ${madeByKey(sql`admin_keys.id`)} ORDER BY seq`,
    former_locations: sql`
      SELECT location_id AS id FROM location_traces WHERE user_id = ${did} AND digest = 'owner'
      EXCEPT SELECT id FROM locations WHERE owner_id = ${did} ORDER BY id`,
    audit_entries: sql`
      SELECT id, at, action, actor IS NOT DISTINCT FROM ${did} AND key IS NULL AS by_you,
             CASE WHEN by_them AND key IS NULL THEN address END AS address, CASE WHEN about_them THEN target END AS target,
             CASE WHEN about_them AND NOT EXISTS (SELECT FROM audit_subjects WHERE entry_id = id AND user_id <> ${did})
               THEN changes - 'owner_id' END AS changes
      FROM audit_entries_of(${did}) JOIN audit_log USING (id) WHERE about_them OR key IS NULL ORDER BY id`,
  } satisfies Record<keyof History, unknown>;

  const history: Record<string, unknown> = {};
  for (const [name, list] of Object.entries(lists)) {
    history[name] = (
      await query<{ item: object }>(sql`SELECT to_json(item) AS item FROM (${list}) item`)
    ).map(({ item }) => item);
  }
  return new Reply(
    { exported_at: new Date().toISOString(), ...account, ...(history as History) },
    { headers: { "content-disposition": 'attachment; filename="sfluv-data.json"' } },
  );
}
