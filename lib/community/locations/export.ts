import { stringify } from "csv-stringify/sync";
import { z } from "zod";
import { query, sql } from "@/lib/platform/db/query";
import { optional } from "@/lib/platform/fields";
import { log } from "@/lib/platform/log";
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

/** A page is read only when the caller has taken the last, and no connection is held in between. */
export async function exportLocations(
  name: FormatName = "csv",
): Promise<{ file: ReadableStream<Uint8Array>; headers: Record<string, string> }> {
  const format = FORMATS[name];
  // Read before answering, while a database fault can still be a 503.
  let rows = await pageAfter(0);
  const file = new ReadableStream<Uint8Array>({
    start: (stream) => stream.enqueue(Buffer.from(format.start + format.page(rows))),
    async pull(stream) {
      const last = rows[PAGE_ROWS - 1];
      // Failing the stream breaks the connection, so that the part already sent can't pass for the whole.
      rows = last ? await pageAfter(last.id).catch(abandon) : [];
      if (rows.length > 0) return stream.enqueue(Buffer.from(format.between + format.page(rows)));
      if (format.end) stream.enqueue(Buffer.from(format.end));
      stream.close();
    },
  });
  const filename = `locations-${new Date().toISOString().slice(0, 10)}.${name}`;
  return {
    file,
    headers: {
      "content-type": format.contentType,
      "content-disposition": `attachment; filename="${filename}"`,
    },
  };
}

function abandon(err: unknown): never {
  log.error({ err }, "An export failed part of the way through");
  throw new Error("The export was abandoned.");
}
