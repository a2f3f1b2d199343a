import { mapColumns } from "./columns";
import { readCsv } from "./csv";
import { toUtf8 } from "./encoding";
import { readJsonList } from "./json";
import { MAX_ROWS, tooManyRows, unreadable } from "./limits";
import type { ImportOptions, ImportReport } from "./schemas";
import type { Reading, Table } from "./table";
import { type Entry, readEntry } from "./values";
import { readXlsx } from "./xlsx";

/** The format is told by content: a file's name and media type are too often wrong. */
function openTable(file: Buffer, encoding: string | undefined, reading: Reading): Promise<Table | undefined> {
  const magic = file.toString("hex", 0, 4);
  if (magic === "504b0304") return readXlsx(file, reading);
  if (magic === "d0cf11e0") {
    throw unreadable(
      "The file is an old .xls workbook, or has a password. Save it as xlsx or CSV, without one.",
    );
  }
  if (/^--\S+\r\ncontent-/i.test(file.toString("latin1", 0, 200))) {
    throw unreadable("The body is a form. Send the file itself, as curl's --data-binary does.");
  }
  const text = toUtf8(file, encoding, reading.report);
  const start = text.toString("latin1", 0, 4096).trimStart();
  if (/^(```|\/[/*]).*\n\s*[[{]/.test(start))
    throw unreadable("The JSON has a comment above it. Remove that.", 1);
  if (/^<[?!a-z]/i.test(start)) throw unreadable("The file is HTML or XML. Save it as xlsx or CSV.");
  if (/^(\{|\[\s*([[\]{"\d]|null|$))/.test(start))
    return readJsonList(text, start.startsWith("["), reading.report);
  return readCsv(text, reading);
}

/** The file's valid rows. Its columns, errors and warnings go into the report. */
export async function readEntries(
  file: Buffer,
  options: ImportOptions,
  report: ImportReport,
): Promise<Entry[]> {
  const choices = options.column ?? [];
  const table = await openTable(file, options.encoding, { choices, report });
  if (!table) throw unreadable("The file is empty. Send it as the request's body.");
  const mapping = mapColumns(table.headers, choices, report);
  const entries: Entry[] = [];
  for await (const row of table.rows) {
    const entry = readEntry(row, mapping, report);
    if (entry) entries.push(entry);
    if (entries.length + report.invalid > MAX_ROWS) throw tooManyRows();
  }
  if (report.invalid + entries.length > MAX_ROWS) throw tooManyRows();
  return entries;
}
