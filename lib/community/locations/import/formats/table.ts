import { unguard } from "@/lib/community/locations/export-cells";
import { fieldsNamed } from "../columns/map";
import { MAX_COLUMNS, unreadable } from "./limits";
import { reject, warn } from "../report";
import type { ColumnChoice, ImportReport } from "../schemas";

/** What a workbook says about a cell, besides its value. */
export interface CellDetail {
  /** The value in the cell's format, like `18%` for 0.18. */
  shown?: () => string;
  link?: string;
  /** The row that the value is from, if the cell is merged with those above it. */
  mergedFrom?: number;
}

export interface Row<Cell = unknown> {
  row: number;
  /** Undefined where the file says nothing, which is not the same as a blank. */
  cells: Cell[];
  details?: (CellDetail | undefined)[];
}

/** What every format is read into. Its rows are parsed as they are asked for. */
export interface Table {
  headers: string[];
  rows: AsyncGenerator<Row>;
  /** For each column, those whose value it takes in a row that has none of its own. */
  standIns?: number[][];
}

export interface Reading {
  choices: ColumnChoice[];
  report: ImportReport;
}

export const HEADER_SEARCH_ROWS = 30;

const filled = (cells: string[]): number => cells.filter((cell) => cell.trim() !== "").length;

/** The header may have a title above it. It is the row that names the most fields, or else the first wide one. */
export function findHeader(rows: string[][], choices: ColumnChoice[]): { index: number; fields: number } {
  const scores = rows.map((cells) => fieldsNamed(cells.slice(0, MAX_COLUMNS), choices));
  const fields = Math.max(0, ...scores);
  if (fields > 1) return { index: scores.indexOf(fields), fields };
  const widest = Math.max(...rows.map(filled));
  return { index: rows.findIndex((cells) => filled(cells) > widest / 2), fields };
}

async function* withoutBlanks(source: AsyncIterable<Row<string>>): AsyncGenerator<Row<string>> {
  for await (const row of source) if (row.cells.some((cell) => cell.trim() !== "")) yield row;
}

/**
 * Splits rows of cells into a header and the rest. Undefined when all are blank.
 * In `delimited` text, a row of another width may have its cells under the wrong headers.
 */
export async function gridTable(
  source: AsyncIterable<Row<string>>,
  { choices, report }: Reading,
  delimited: boolean,
): Promise<(Table & { fields: number; firstRows: string[][] }) | undefined> {
  const rest = withoutBlanks(source);
  const top: Row<string>[] = [];
  while (top.length < HEADER_SEARCH_ROWS) {
    const next = await rest.next();
    if (next.done) break;
    top.push(next.value);
  }
  const grid = top.map(({ cells }) => cells);
  const { index, fields } = findHeader(grid, choices);
  const header = top[index];
  if (!header) return undefined;
  const headers = header.cells.map((cell, column) => header.details?.[column]?.shown?.() ?? cell);
  const headerRow = header.row;
  if (headers.length > MAX_COLUMNS)
    throw unreadable(`The header has over ${MAX_COLUMNS} columns.`, header.row);
  const firstWidth = top[index + 1]?.cells.length ?? 0;

  async function* rows(): AsyncGenerator<Row> {
    for (const { row, cells } of top.slice(0, index)) {
      if (filled(cells) < 2) continue;
      warn(report, { row, field: "row", message: "Is above the header, so it was left out." });
    }
    for (const part of [top.slice(index + 1), rest]) {
      for await (const { row, cells, details } of part) {
        // A header that is merged downwards is not a value of the rows below it.
        details?.forEach((detail, column) => {
          if ((detail?.mergedFrom ?? Infinity) <= headerRow)
            [cells[column], details[column]] = ["", undefined];
        });
        const note = { row, field: "row" };
        const spills = filled(cells.slice(headers.length)) > 0;
        const widths = `Has ${cells.length} cells, and the header has ${headers.length}.`;
        if (headers.every((name, column) => name === (cells[column] ?? ""))) {
          warn(report, { ...note, message: "Repeats the header, so it was left out." });
        } else if (delimited && spills) {
          const message = `${widths} Put quotes around a value that holds the separator.`;
          reject(report, { ...note, message });
        } else {
          const uneven = cells.length < headers.length || cells.length > Math.max(firstWidth, headers.length);
          if (delimited ? uneven : spills) {
            warn(report, { ...note, message: `${widths} Check that each is under the right header.` });
          }
          yield { row, cells: headers.map((_, column) => unguard(cells[column] ?? "")), details };
        }
      }
    }
  }
  return { headers, fields, firstRows: grid.slice(index + 1), rows: rows() };
}
