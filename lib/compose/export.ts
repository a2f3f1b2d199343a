import { z } from "zod";
import { declaredFieldsOf } from "@/lib/http/declared-fields";
import { download } from "@/lib/http/download";
import { type RawBody, Reply } from "@/lib/http/route";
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

const keepDeclared = declaredFieldsOf(Account);

/** Most documents are shorter. They are read whole before the answer begins, so a database fault is still a 503. */
const PIECE_LENGTH = 64 * 1024;

/** No connection is held between pieces. Only the last closes the object, so a part of the file is not valid JSON. */
async function* pieces(did: string): AsyncGenerator<string, void> {
  const account = keepDeclared(await getAccount(did)) as Account;
  let text = JSON.stringify({ ...account, exported_at: new Date().toISOString() }).slice(0, -1);
  for (const [name, { rows }] of LISTS) {
    text += `,${JSON.stringify(name)}:[`;
    let separator = "";
    const list = rows(did);
    for await (const part of Symbol.asyncIterator in list ? list : [list]) {
      const found = await query<{ item: object }>(sql`SELECT to_json(item) AS item FROM (${part}) item`);
      for (const { item } of found) {
        text += separator + JSON.stringify(item);
        separator = ",";
      }
      if (text.length < PIECE_LENGTH) continue;
      yield text;
      text = "";
    }
    text += "]";
  }
  yield `${text}}`;
}

/** A member's token can ask for this, and so can a locked admin's. Neither may learn about anyone else from it. */
export async function exportPersonalData(did: string): Promise<Reply<RawBody>> {
  const name = "sfluv-data.json";
  const { body } = await download(name, "application/json", pieces(did));
  // Unlike the other exports, this one has no date in its name.
  return new Reply(body, { headers: { "content-disposition": `attachment; filename="${name}"` } });
}
