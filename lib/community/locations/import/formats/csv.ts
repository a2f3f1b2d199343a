import { pipeline } from "node:stream";
import { CsvError, type Options, parse } from "csv-parse";
import { parse as parseNow } from "csv-parse/sync";
import { Feed } from "@/lib/http/upload/limits";
import { unreadable } from "./limits";
import type { ColumnChoice } from "../schemas";
import { findHeader, gridTable, HEADER_SEARCH_ROWS, type Reading, type Row, type Table } from "./table";

const DELIMITERS = [",", ";", "\t", "|"];
const SNIFFED_BYTES = 32 * 1024;

const LENIENT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  trim: true,
};

/** The separator is the one that makes the best header. Counting them would be fooled by decimal commas. */
function chooseDelimiter(text: Buffer, choices: ColumnChoice[]): string {
  const start = text.subarray(0, SNIFFED_BYTES);
  const trials = DELIMITERS.map((delimiter) => {
    const rows = parseNow(start, {
      ...LENIENT,
      delimiter,
      skip_records_with_error: true,
      to: HEADER_SEARCH_ROWS,
    });
    const { index, fields } = findHeader(rows, choices);
    return { delimiter, fields: fields > 1 ? fields : 0, width: rows[index]?.length ?? 0 };
  });
  return trials.reduce((best, next) =>
    (next.fields - best.fields || next.width - best.width) > 0 ? next : best,
  ).delimiter;
}

/** A quote that is left open takes in the rows below it, and the lenient parser then keeps that quote as text. */
function swallowsRows(cells: string[], raw: string): boolean {
  return cells.some((cell) => cell.startsWith('"') && /[\r\n]/.test(cell)) && !raw.includes('"""');
}

async function* records(text: Buffer, delimiter: string): AsyncGenerator<Row<string>> {
  const parser = parse({ ...LENIENT, delimiter, raw: true, info: true });
  const nextRow = (): number => parser.info.records + parser.info.empty_lines + 1;
  const badQuote = (row: number): Error =>
    unreadable(`Row ${row} has a stray or unclosed quote. Inside a quoted value, write each " as "".`, row);
  const feed = new Feed([text], () =>
    unreadable(`Row ${nextRow()} is over 1 MiB long. Look for an unclosed quote.`, nextRow()),
  );
  // The pipeline passes any failure on to the parser, where the loop meets it.
  const parsed: AsyncIterable<{ record: string[]; raw: string; info: typeof parser.info }> = pipeline(
    feed,
    parser,
    () => undefined,
  );
  try {
    for await (const { record, raw, info } of parsed) {
      feed.recordEnded();
      const row = info.records + info.empty_lines;
      if (swallowsRows(record, raw)) throw badQuote(row);
      yield { row, cells: record };
    }
  } catch (error) {
    throw error instanceof CsvError ? badQuote(nextRow()) : error;
  }
}

export function readCsv(text: Buffer, reading: Reading): Promise<Table | undefined> {
  // Excel takes a first line like this as the separator, and does not show it.
  const [hint = "", named] = /^"?sep=([,;\t|])"?(?:\r\n?|\n)/i.exec(text.toString("latin1", 0, 10)) ?? [];
  const body = text.subarray(hint.length);
  return gridTable(records(body, named ?? chooseDelimiter(body, reading.choices)), reading, true);
}
