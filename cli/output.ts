import { errorCode, exitWith } from "@/server/errors";

export type Cell = string | number | null | undefined;
export type Columns<Row> = Record<string, (row: Row) => Cell>;

export interface JsonFlag {
  json?: boolean;
}

/** What can move a terminal's cursor, start a new line, or reorder the text around it. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\uff01-\uff60]/u;
const MAX_CELL_WIDTH = 100;
const segmenter = new Intl.Segmenter();

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Someone else's text, made safe for one line of a terminal. */
export function plain(text: string): string {
  return text.replace(/[\t\r\n]+/g, " ").replace(UNSAFE, escaped);
}

export function toJson(value: unknown, indent = 2): string {
  return JSON.stringify(value, null, indent).replace(UNSAFE, (found) =>
    found === "\n" ? found : escaped(found),
  );
}

function fit(cell: Cell): { text: string; width: number } {
  const whole = plain(String(cell ?? "")) || "-";
  if (whole.length <= MAX_CELL_WIDTH && /^[ -~]*$/.test(whole)) return { text: whole, width: whole.length };
  let [text, width] = ["", 0];
  for (const { segment } of segmenter.segment(whole)) {
    if (width >= MAX_CELL_WIDTH) return { text: `${text}…`, width: width + 1 };
    text += segment;
    width += WIDE.test(segment) ? 2 : 1;
  }
  return { text, width };
}

export function aligned(rows: Cell[][]): string {
  const cells = rows.map((row) => row.map(fit));
  const widths: number[] = [];
  for (const row of cells) row.forEach(({ width }, n) => (widths[n] = Math.max(widths[n] ?? 0, width)));
  return cells
    .map((row) => row.map(({ text, width }, n) => text + " ".repeat((widths[n] ?? 0) - width)))
    .map((row) => row.join("  ").trimEnd())
    .join("\n");
}

export function table<Row>(columns: Columns<Row>, rows: Row[]): string {
  if (rows.length === 0) return "None.";
  const readers = Object.values(columns);
  return aligned([Object.keys(columns), ...rows.map((row) => readers.map((read) => read(row)))]);
}

/** An ISO 8601 time, to the second. */
export function time(iso: string | null): Cell {
  return iso?.replace(/\.\d+Z$/, "Z");
}

function onWriteError(error: Error): void {
  // The reader has all that it wants, as in `sfluv users list | head`.
  if (errorCode(error) === "EPIPE") process.exit();
  exitWith(error);
}

export function write(output: string | Uint8Array, then?: (error?: Error | null) => void): void {
  process.stdout.off("error", onWriteError).on("error", onWriteError).write(output, then);
}

/** Resolves once the output has left this process. If it can't, the process ends. */
export const written = (output: string): Promise<void> =>
  new Promise((resolve) => write(output, (error) => error ?? resolve()));

/** Prints `value` for a script, or `forPeople` otherwise. */
export function show({ json }: JsonFlag, value: unknown, forPeople: () => string): void {
  write(`${json ? toJson(value) : forPeople()}\n`);
}

export function showRows<Row>(flags: JsonFlag, columns: Columns<Row>, rows: Row[]): void {
  show(flags, rows, () => table(columns, rows));
}

export function showRow<Row>(flags: JsonFlag, columns: Columns<Row>, row: Row): void {
  show(flags, row, () => table(columns, [row]));
}
