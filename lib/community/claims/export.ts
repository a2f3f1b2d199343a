import { stringify } from "csv-stringify/sync";
import { download } from "@/lib/http/download";
import type { RawBody, Reply } from "@/lib/http/route";
import type { Position } from "@/lib/platform/db/paging";
import { guard } from "../locations/export-cells";
import { listClaims } from "./claims";
import type { Claim, ClaimFilter } from "./schemas";

const PAGE_ROWS = 1000;
const COLUMNS: (keyof Claim)[] = [
  "id",
  "address",
  "amount",
  "event",
  "title",
  "user_id",
  "created_at",
  "paid",
  "tx_hash",
  "paid_at",
];

async function* pages(filter: ClaimFilter): AsyncGenerator<string, void> {
  let cursor: Position | undefined;
  do {
    const { items, next } = await listClaims({ ...filter, page: 0, count: PAGE_ROWS, cursor });
    yield stringify(items, {
      columns: COLUMNS,
      header: !cursor,
      // Without the byte-order mark, Excel reads the file in the computer's own code page.
      bom: !cursor,
      record_delimiter: "windows",
      quoted_match: /[\r\n;\t]/,
      cast: { string: guard, boolean: String },
    });
    cursor = next;
  } while (cursor);
}

export function exportClaims(filter: ClaimFilter): Promise<Reply<RawBody>> {
  return download("claims.csv", "text/csv; charset=utf-8", pages(filter));
}
