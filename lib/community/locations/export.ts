import { stringify } from "csv-stringify/sync";
import { z } from "zod";
import { download } from "@/lib/http/download";
import type { RawBody, Reply } from "@/lib/http/route";
import { query, sql } from "@/lib/platform/db/query";
import { optional } from "@/lib/platform/fields";
import { guard, hoursToCell } from "./export-cells";
import { STORED_FIELDS } from "./import/schemas";
import type { LocationRow } from "./rows";

export const ExportOptions = z.object({
  format: optional(z.enum(["csv", "geojson"])).describe("Default csv."),
});
type FormatName = NonNullable<z.infer<typeof ExportOptions>["format"]>;

const PAGE_ROWS = 500;
const FIELDS = [...STORED_FIELDS, "approval", "review_note", "owner_id", "revision"] as const;

interface Format {
  contentType: string;
  start: string;
  page(rows: LocationRow[]): string;
  between: string;
  end: string;
}

function csvLines(records: unknown[][]): string {
  return stringify(records, {
    record_delimiter: "windows",
    quoted_match: /[\r\n;\t]/,
    cast: {
      string: guard,
      boolean: String,
      object: (hours: object) => guard(hoursToCell(hours as string[])),
    },
  });
}

/** Blank text is kept, so that importing the file puts back a value that was blank. */
function feature(row: LocationRow): string {
  const { id, lat, lng } = row;
  const fields = FIELDS.filter((field) => field !== "lat" && field !== "lng");
  return JSON.stringify({
    type: "Feature",
    geometry: lat === null ? null : { type: "Point", coordinates: [lng, lat] },
    properties: { sfluv_id: id, ...Object.fromEntries(fields.map((field) => [field, row[field]])) },
  });
}

const FORMATS: Record<FormatName, Format> = {
  csv: {
    contentType: "text/csv; charset=utf-8",
    // Without the byte-order mark, Excel reads the file in the computer's own code page.
    start: `\ufeff${csvLines([["sfluv_id", ...FIELDS]])}`,
    page: (rows) => csvLines(rows.map((row) => [row.id, ...FIELDS.map((field) => row[field])])),
    between: "",
    end: "",
  },
  geojson: {
    contentType: "application/geo+json",
    start: '{"type":"FeatureCollection","features":[\n',
    page: (rows) => rows.map(feature).join(",\n"),
    between: ",\n",
    end: "\n]}\n",
  },
};

function pageAfter(id: number): Promise<LocationRow[]> {
  return query(sql`SELECT * FROM locations WHERE id > ${id} ORDER BY id LIMIT ${PAGE_ROWS}`);
}

/** No connection is held between pages. */
async function* pieces(format: Format): AsyncGenerator<string, void> {
  let rows = await pageAfter(0);
  yield format.start + format.page(rows);
  for (let last; (last = rows[PAGE_ROWS - 1]);) {
    rows = await pageAfter(last.id);
    if (rows.length > 0) yield format.between + format.page(rows);
  }
  if (format.end) yield format.end;
}

export function exportLocations(name: FormatName = "csv"): Promise<Reply<RawBody>> {
  return download(`locations.${name}`, FORMATS[name].contentType, pieces(FORMATS[name]));
}
