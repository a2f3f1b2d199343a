// How one field is read from several columns, and how `column=` writes that: `Number + Street, Unit` or `DBA | Name`.
import { searchText } from "@/lib/platform/search";

/** `+` adds a column after a space, `,` after a comma, and `|` falls back to it when all before it are blank. */
export type Join = "+" | "," | "|";

/** The first part's `join` means nothing. */
export type Source = { column: number; join: Join }[];

/** What people type where a column does not apply. */
const PLACEHOLDER = /^(n\/?a|none|null|same( as above)?|not applicable|-+)$/i;

export const simplify = (header: string): string =>
  searchText(header.slice(0, 200)).replace(/[^\p{L}\p{N}]/gu, "");

export const single = (column: number): Source => [{ column, join: "+" }];

export function writeSource(source: Source, headers: string[]): string {
  return source
    .map(({ column, join }, n) => (n === 0 ? "" : join === "," ? ", " : ` ${join} `) + headers[column])
    .join("");
}

/**
 * Undefined if it names a column that is not there. A header may itself hold any of the three signs, so the longest
 * that fits is taken. A bare space counts as `+`, which is what a `+` in a URL becomes.
 */
export function parseSource(text: string, headers: string[]): Source | undefined {
  const simple = headers.map(simplify);
  const pieces = text.trim().split(/(\s*[+,|]\s*|\s+)/);
  const source: Source = [];
  for (let start = 0, end = pieces.length; start < pieces.length;) {
    if (end <= start) return undefined;
    const name = pieces.slice(start, end).join("");
    const exact = headers.indexOf(name);
    const column = exact < 0 && !/[+|]/.test(name) && simplify(name) ? simple.indexOf(simplify(name)) : exact;
    if (column < 0) end -= 2;
    else {
      source.push({ column, join: (pieces[start - 1]?.trim() || "+") as Join });
      [start, end] = [end + 1, pieces.length];
    }
  }
  return source;
}

/** A single cell is given as it is. Undefined when the row says nothing in any of the columns. */
export function readSource(source: Source, cells: unknown[]): unknown {
  if (source.length === 1) return cells[source[0]?.column ?? -1];
  if (source.every(({ column }) => cells[column] === undefined)) return undefined;
  let text = "";
  for (const { column, join } of source) {
    if (join === "|" && text) break;
    const cell = cells[column] ?? "";
    if (typeof cell === "object") return cell;
    // A spreadsheet can write a house number as 12.0.
    const part = String(cell)
      .trim()
      .replace(/^(\d+)\.0$/, "$1");
    if (part && !PLACEHOLDER.test(part)) text += (text && (join === "," ? ", " : " ")) + part;
  }
  return text;
}
