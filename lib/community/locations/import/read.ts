import { mapColumns, type Mapping } from "./columns/map";
import { type TwiceRead, twiceReader } from "./first-release";
import { readCsv } from "./formats/csv";
import { toUtf8 } from "./formats/encoding";
import { readJsonList } from "./formats/json";
import { holdsValue } from "@/lib/http/upload/holds-value";
import { MAX_ROWS, tooManyRows } from "@/lib/http/upload/limits";
import { leaveOutErrors } from "@/lib/http/upload/plan";
import { invalidInput } from "@/lib/platform/problem";
import { unreadable } from "./formats/limits";
import { advised, notePositions } from "./report";
import type { ImportOptions, ImportReport } from "./schemas";
import type { Reading, Row, Table } from "./formats/table";
import type { Entry } from "./values";
import { readXlsx } from "./formats/xlsx";

/** How many rows a column is judged by. */
const ROWS_JUDGED = 200;

/** How other kinds of text start, and what to do with each. */
// prettier-ignore
const OTHER_KINDS: [RegExp, string][] = [
  [/^(```|\/[/*]).*\n\s*[[{]/, "The JSON has a comment above it. Remove that."],
  [/^(\/\/.*\r?\n\s*)*((var|let|const|export)( \w+){1,2} ?=?|[\w$.]+ ?[=(])\s*(\[\s*)?\{/, "The file is JavaScript around JSON. Remove what is before and after its outermost brackets."],
  [/^(<.*)?<kml[\s>]/s, "The file is KML. Export it as CSV from Google My Maps, or convert it: ogr2ogr places.geojson places.kml"],
  [/^<[?!a-z]/i, "The file is HTML or XML. Save it as xlsx or CSV."],
];

/** The format is told by content: a file's name and media type are too often wrong. */
function openTable(file: Buffer, encoding: string | undefined, reading: Reading): Promise<Table | undefined> {
  const magic = file.toString("hex", 0, 4);
  if (magic === "504b0304") return readXlsx(file, reading);
  if (magic === "d0cf11e0")
    throw unreadable(
      "The file is an old .xls workbook, or has a password. Save it as xlsx or CSV, with none.",
    );
  if (/^--\S+\r\ncontent-/i.test(file.toString("latin1", 0, 200)))
    throw unreadable("The body is a form. Send the file itself, as curl's --data-binary does.");
  const text = toUtf8(file, encoding, reading.report);
  const start = text.toString("latin1", 0, 4096).trimStart();
  const [, refusal] = OTHER_KINDS.find(([opening]) => opening.test(start)) ?? [];
  if (refusal) throw unreadable(refusal);
  if (/^(\{|\[\s*([[\]{"\d]|null|$))/.test(start))
    return readJsonList(text, start.startsWith("["), reading.report);
  return readCsv(text, reading);
}

/** Whether this row has a value in an ignored column, which was not read under another spelling either. */
function isUnread(column: number, { cells }: Row, { standIns }: Table, { ignored }: Mapping): boolean {
  const wasRead = (other: number): boolean => cells[other] === cells[column] && !ignored.includes(other);
  return holdsValue(cells[column]) && !standIns?.[column]?.some(wasRead);
}

/** The file's valid rows. Its columns, errors and warnings go into the report. */
export function readEntries(
  file: Buffer,
  options: ImportOptions,
  report: ImportReport,
): Promise<TwiceRead[]> {
  return readRows(file, options, report, (mapping) => twiceReader(mapping, options.column ?? [], report));
}

/** As `readEntries`, with another way to read a row once the columns are known. */
export async function readRows<Read extends Entry>(
  file: Buffer,
  options: ImportOptions,
  report: ImportReport,
  readerFor: (mapping: Mapping, report: ImportReport) => (row: Row) => Read | undefined,
): Promise<Read[]> {
  const choices = options.column ?? [];
  const table = await openTable(file, options.encoding, { choices, report });
  if (!table) throw unreadable(advised("file_empty", "The file is empty.", "Send it as the request's body."));
  const first: Row[] = [];
  for (let next; first.length < ROWS_JUDGED && !(next = await table.rows.next()).done;)
    first.push(next.value);
  const firstCells = first.map(({ cells }) => cells);
  const mapping = mapColumns(table.headers, firstCells, choices, report);
  const read = readerFor(mapping, report);
  const blankSoFar = new Set(mapping.ignored);
  const entries: Read[] = [];
  let lastRow = 0;
  for (const part of [first, table.rows]) {
    for await (const row of part) {
      for (const column of blankSoFar) if (isUnread(column, row, table, mapping)) blankSoFar.delete(column);
      lastRow = row.row;
      const entry = read(row);
      if (entry) entries.push(entry);
      if (entries.length + report.invalid > MAX_ROWS) throw tooManyRows();
    }
  }
  if (report.invalid + entries.length > MAX_ROWS) throw tooManyRows();
  // A row that could not be read as cells has only its note.
  for (const { row } of [...report.errors, ...report.warnings]) lastRow = Math.max(lastRow, row ?? 0);
  const missing = leaveOutErrors(options.leave_out, lastRow);
  if (missing.length > 0) throw invalidInput(missing);
  // A restore reads more columns than the mapping names, and takes those out of `ignored_columns`.
  report.ignored = report.ignored_columns.filter((name) => !blankSoFar.has(report.headers.indexOf(name)));
  notePositions(report, entries);
  return entries;
}
