import { z } from "zod";
import { plainMessages, serialId } from "@/lib/platform/fields";
import { coordinateFault, type Coordinates, toStoredCoordinates } from "../coordinates";
import { hoursFromCell } from "../export-cells";
import { LocationFields } from "../schemas";
import { UNCHECKED_FIELDS } from "../unchecked-fields";
import { textOf } from "./columns/column";
import type { Mapping } from "./columns/map";
import { readSource } from "./columns/source";
import { positionIn, reversedPair, splitAddress } from "./position";
import { quoted, reject, warn } from "./report";
import type { ImportField, ImportReport, RowNote } from "./schemas";
import { cellsFor } from "./formats/cell-detail";
import type { Row } from "./formats/table";

/** A valid row. A field that it lacks is one that the file says nothing usable about. */
export interface Entry {
  row: number;
  id: number | undefined;
  /** The revision of that location which the file was exported from. */
  revision: number | undefined;
  fields: LocationFields;
  /** The row's own verdict, if it has one. */
  approval: boolean | undefined;
  /** One string costs far less memory than a list for each row. Read it with `ignoredCellsOf`. */
  ignoredCells: string;
}

/** A cell for each of the report's `ignored_columns`, and then the names that the row falls back on. */
export const ignoredCellsOf = (entry: Pick<Entry, "ignoredCells">): string[] =>
  entry.ignoredCells.split("\0");

export const VALIDATORS = {
  ...LocationFields.shape,
  sfluv_id: serialId,
  revision: serialId,
  approval: z.stringbool({
    truthy: ["true", "yes", "y", "1", "approved"],
    falsy: ["false", "no", "n", "0", "rejected"],
    error: "Must be true or false.",
  }),
  position: z.unknown().transform((cell, context) => {
    const position = cell ? positionIn(cell) : { lat: null, lng: null };
    if (!position) context.addIssue("Must be a position, like 37.7749, -122.4194.");
    return position;
  }),
};
const AS_STORED = { ...VALIDATORS, ...UNCHECKED_FIELDS };
const ONE_LINE = ["name", "type", "street", "city", "state", "zip", "contact_firstname", "contact_lastname"];
/** A line break in the middle of a range, like "9am -" above "2pm". */
const WRAPPED_RANGE = /(?<=\w ?[-–—]| to| &|:) ?\r?\n(?=\d|noon|midnight)|(?<=\w) ?\r?\n(?=([-–—]|to) ?\d)/gi;

const MAX_NUMBER_LENGTH = 100;
const FORMULA_ERROR = /^#(N\/A|NAME\?|(REF|VALUE|NUM|NULL|DIV\/0|SPILL|CALC|ERROR)!)$/;
const ROUNDED = /^\d([.,]\d+)?E\+\d\d$/i;
const HEMISPHERE = { lat: /^([\d.]+)\s*°?\s*(?:N|(S))$/i, lng: /^([\d.]+)\s*°?\s*(?:E|(W))$/i };

/** No coordinate or rating reaches a thousand, so a comma in one can only be the decimal mark. */
function decimal(text: string): string {
  return text.normalize("NFKC").replace(",", ".").replace(/^[−–]/, "-").replace(/\s*°$/, "");
}

/** Turns the ways that people write a value into the one that the API takes. */
function tidy(field: ImportField, cell: unknown): unknown {
  if (Array.isArray(cell) && field !== "opening_hours" && cell.every((part) => typeof part === "string")) {
    return cell.join(", ");
  }
  if (typeof cell === "object") return cell;
  const text = (typeof cell === "string" ? cell : JSON.stringify(cell)).trim().replace(/\r\n?/g, "\n");
  if (field === "opening_hours") return hoursFromCell(text);
  // No number is this long, and the patterns below would take minutes over a huge cell.
  if (text.length > MAX_NUMBER_LENGTH) return text;
  if (/phone|zip/.test(field)) return text.replace(/^(\d+)\.0$/, "$1");
  if (field === "rating") return decimal(text);
  if (field !== "lat" && field !== "lng") return text;
  const [, degrees, negative] = HEMISPHERE[field].exec(decimal(text)) ?? [];
  return degrees ? `${negative ? "-" : ""}${degrees}` : decimal(text);
}

/** A value that the API would take, but that a file is unlikely to mean. */
function accidentIn(field: ImportField, value: unknown): string | undefined {
  if (field === "street" && positionIn(value)?.address === "") return "Is a position, not an address.";
  if (typeof value !== "string") return undefined;
  if (FORMULA_ERROR.test(value)) return "Is a formula's error, not a value.";
  if (/phone|zip/.test(field) && ROUNDED.test(value))
    return "A spreadsheet has rounded this number. Format its column as text.";
  return undefined;
}

function readCell(field: ImportField, cell: unknown, asStored: boolean): { value?: unknown; fault?: string } {
  // This formula is how a CSV file keeps a spreadsheet from dropping a leading zero.
  const bare = typeof cell === "string" && !asStored ? cell.replace(/^\s*="([^"]*)"\s*$/, "$1") : cell;
  const value = tidy(field, bare);
  if (["sfluv_id", "approval", "revision"].includes(field) && (value === "" || value === null)) return {};
  if ((field === "name" || field === "street") && !value) return { fault: "Is required." };
  const schema = (asStored ? AS_STORED : VALIDATORS)[field];
  // Zod is much slower when given options, so only a refused value is read again for its message.
  const quick = schema.safeParse(value);
  const result = quick.success ? quick : schema.safeParse(value, { error: plainMessages });
  const accident = asStored ? undefined : accidentIn(field, field === "opening_hours" ? cell : value);
  const fault = accident ?? result.error?.issues[0]?.message;
  if (!fault) return { value: result.data };
  return { fault: typeof cell === "string" ? `${quoted(cell)}: ${fault}` : fault };
}

/** A fault in the name, address, ID or revision costs the row. Any other costs only its own value. */
export function readEntry(
  line: Row,
  mapping: Mapping,
  report: ImportReport,
  { asStored = false } = {},
): Entry | undefined {
  const { row, cells } = line;
  const values: Partial<Record<ImportField, unknown>> = {};
  const faults: RowNote[] = [];
  for (const [field, cell] of cellsByField(line, mapping, asStored)) {
    if (cell === undefined) continue;
    const { value, fault } = readCell(field, cell, asStored);
    if (fault) faults.push({ row, field, message: fault });
    else values[field] = value;
  }
  type Values = LocationFields &
    Pick<Entry, "revision" | "approval"> & { sfluv_id?: number; position?: Coordinates };
  const { sfluv_id: id, revision, approval, position: both, ...fields } = values as Values;
  if (both) [fields.lat, fields.lng] = [both.lat, both.lng];

  if (fields.lat !== undefined || fields.lng !== undefined) {
    const position = toStoredCoordinates({ lat: fields.lat ?? null, lng: fields.lng ?? null });
    const fault = coordinateFault(position);
    const isRefused = faults.some(({ field }) => field === "lat" || field === "lng");
    if (fault && !isRefused) faults.push({ row, ...fault });
    Object.assign(fields, position);
    if (fault || isRefused) {
      delete fields.lat;
      delete fields.lng;
    }
  }

  // A row with an ID can do without a name and address, since its location has them.
  const vital = id === undefined ? ["sfluv_id", "name", "street"] : asStored ? [] : ["revision"];
  const errors = faults.filter(({ field }) => vital.includes(field));
  if (errors.length > 0) return void reject(report, ...errors);
  for (const fault of faults) warn(report, { ...fault, message: `${fault.message} The value was left out.` });
  const textAt = (column: number): string => textOf(cells[column]);
  const names = mapping.sources.get("name")?.map(({ column }) => textAt(column));
  const ignoredCells = [...mapping.ignored.map(textAt), names?.slice(1).join()].join("\0");
  return { row, id, revision, fields, approval, ignoredCells };
}

/** An address that ends with its position is taken apart, and gives the city and so on if no other column does. */
function cellsByField(
  row: Row,
  { sources, hasLongitudeFirst }: Mapping,
  asStored: boolean,
): Map<ImportField, unknown> {
  const byField = new Map(
    [...sources].map(([field, source]) => [field, readSource(source, cellsFor(field, source, row))]),
  );
  if (hasLongitudeFirst) byField.set("position", reversedPair(byField.get("position")));
  const street = byField.get("street");
  // A house number beside a blank street, as in a row of totals, is no address.
  if (sources.get("street")?.[1] && /^\P{L}+$/u.test(textOf(street))) byField.set("street", "");
  if (asStored || byField.get("sfluv_id")) return byField;
  const address = positionIn(street)?.address;
  const parts = Object.entries(address ? splitAddress(address) : {}) as [ImportField, string][];
  for (const [field, part] of parts) if (field === "street" || !byField.has(field)) byField.set(field, part);
  // A table that was taken from a PDF keeps the line breaks of its narrow columns.
  for (const [field, cell] of byField) {
    if (typeof cell !== "string" || !/[\r\n]/.test(cell)) continue;
    if (field === "opening_hours") byField.set(field, cell.replace(WRAPPED_RANGE, " "));
    if (ONE_LINE.includes(field)) byField.set(field, cell.replace(/\s+/g, " "));
  }
  return byField;
}
