/** How values are written into a spreadsheet's cells, beside the inverse that an import applies. */
import { attempt } from "@/lib/platform/attempt";

// A spreadsheet that expects semicolons or tabs starts a new cell after those, and after any line break.
const CELL_START = String.raw`(^|[;\t\r\n])`;
const FORMULA = String.raw`(?='*[=+\-@＝＋－＠])`;
const UNGUARDED = new RegExp(`${CELL_START}${FORMULA}`, "g");
const GUARDED = new RegExp(`${CELL_START}'${FORMULA}`, "g");

/** An apostrophe stops a formula. Text that already has one gets another, so that `unguard` is exact. */
export function guard(text: string): string {
  return text.replace(UNGUARDED, "$1'");
}

export function unguard(cell: string): string {
  return cell.includes("'") ? cell.replace(GUARDED, "$1") : cell;
}

/** One line each, or JSON for the rare list that lines can't hold. */
export function hoursToCell(hours: string[]): string {
  const plain = hours.every((line) => /^[^[\r\n][^\r\n]*$/.test(line));
  return plain ? hours.join("\n") : JSON.stringify(hours);
}

export function hoursFromCell(cell: string): unknown {
  // What does not parse is text that happens to start with a bracket.
  const list = cell.startsWith("[") ? attempt((): unknown => JSON.parse(cell)) : undefined;
  return list ?? cell.split("\n").filter((line) => line.trim() !== "");
}
