import { Problem } from "@/lib/platform/problem";
import { advised, newReport, quoted, refusal, warn } from "../report";
import {
  type ColumnChoice,
  IMPORT_FIELDS,
  type ImportField,
  type ImportReport,
  type RowNote,
} from "../schemas";
import { Column } from "./column";
import { guessColumns } from "./guess";
import { meaningOf } from "./headers";
import { parseSource, simplify, type Source, writeSource } from "./source";

export interface Mapping {
  sources: Map<ImportField, Source>;
  /** The columns that no field is read from. */
  ignored: number[];
  hasLongitudeFirst: boolean;
}

/** How many different things these cells would name, if they were the header. */
export function fieldsNamed(cells: string[], choices: ColumnChoice[]): number {
  const chosen = new Map(
    choices.flatMap(({ field, header }) =>
      [header, ...header.split(/[+,|]/)].map((one) => [simplify(one), field]),
    ),
  );
  const topics = cells.filter(simplify).map((cell) => {
    const meaning = chosen.has(simplify(cell)) ? undefined : meaningOf(cell);
    return chosen.get(simplify(cell)) ?? (meaning?.owner === "unknown" ? undefined : meaning?.topic);
  });
  return new Set(topics.filter(Boolean)).size;
}

/** Whether these columns hold a name and an address, or an ID. Any other fault in them is left for `mapColumns`. */
export function givesLocations(cells: string[], firstRows: unknown[][], choices: ColumnChoice[]): boolean {
  const trial = newReport();
  try {
    mapColumns(cells, firstRows, choices, trial);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
  const { name, street, sfluv_id: id } = trial.columns;
  return Boolean((name && street) || id);
}

/** Gives each column a name of its own, so that any of them can be chosen. */
function distinct(cells: string[]): string[] {
  const headers = new Set<string>();
  for (const [index, cell] of cells.entries()) {
    const base = cell.slice(0, 200).toWellFormed().replace(/\s+/g, " ").trim() || `(column ${index + 1})`;
    let header = base;
    while (headers.has(header)) header += ` (column ${index + 1})`;
    headers.add(header);
  }
  return [...headers];
}

/** Fills in the report's columns, and refuses the file if they can't give a location. */
export function mapColumns(
  cells: string[],
  firstRows: unknown[][],
  choices: ColumnChoice[],
  report: ImportReport,
): Mapping {
  const headers = distinct(cells);
  const found = `The headers are: ${headers.slice(0, 50).map(quoted).join(", ")}.`;
  const sources: Mapping["sources"] = new Map();
  const errors: RowNote[] = [];

  for (const { field, header } of choices.filter((choice) => choice.header)) {
    const source = parseSource(header, headers);
    if (source) sources.set(field, source);
    else errors.push({ row: null, field, message: `No column is called ${quoted(header)}. ${found}` });
  }

  // A column that was chosen for a field is not guessed to be another, and a field that was chosen is not guessed.
  const chosen = new Set<string>(choices.map(({ field }) => field));
  if (sources.has("position")) chosen.add("lat").add("lng");
  if (sources.has("lat") || sources.has("lng")) chosen.add("position");
  const isOpen = (field: string): boolean => !chosen.has(field);
  const columns = cells.map((cell, index) => new Column(index, cell, firstRows));
  const guess = guessColumns(columns, sources);
  for (const [field, source] of guess.sources) if (isOpen(field)) sources.set(field, source);
  for (const note of guess.warnings) if (isOpen(note.field)) warn(report, note);
  errors.push(...guess.ties.filter(({ field }) => isOpen(field)));

  for (const [field, label] of [["name", "name"] as const, ["street", "address"] as const]) {
    if (sources.has(field) || sources.has("sfluv_id") || errors.some((error) => error.field === field))
      continue;
    const summary = `No column is sure to hold the business's ${label}.`;
    const advice = `${found} Choose one with column=${label}:Header.`;
    errors.push({ row: null, field, ...advised("column_needed", summary, advice) });
  }

  const used = new Set([...sources.values()].flat().map(({ column }) => column));
  const ignored = [...headers.keys()].filter((index) => !used.has(index));
  const inOrder = [...sources].sort(([a], [b]) => IMPORT_FIELDS.indexOf(a) - IMPORT_FIELDS.indexOf(b));
  report.headers = headers;
  report.columns = Object.fromEntries(
    inOrder.map(([field, source]) => [field, writeSource(source, headers)]),
  );
  report.ignored_columns = ignored.map((index) => headers[index] ?? "");
  if (errors[0]) throw refusal({ ...report, errors }, errors[0].message);
  return {
    sources: new Map(inOrder),
    ignored,
    hasLongitudeFirst: columns[sources.get("position")?.[0]?.column ?? -1]?.hasLongitudeFirst ?? false,
  };
}
