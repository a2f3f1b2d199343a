// One sheet's rows: what each cell holds, what it shows, and where it links.
import { format, getFormatInfo } from "numfmt";
import { MIB } from "@/lib/http/upload/limits";
import { DAY_MS } from "@/lib/platform/time";
import { MAX_COLUMNS } from "./limits";
import type { CellDetail, Row } from "./table";
import { evaluate, type Hyperlink, parseHyperlink } from "./xlsx-hyperlink";
import { beginning, columnOf, type Link, readRanges } from "./xlsx-ranges";
import { type Archive, damaged, detach, textMeter, type XmlElement } from "./zipped-xml";

const UNKNOWN = "#VALUE!";
const DAYS_FROM_1900_TO_1904 = 1462;
const DAYS_FROM_1900_TO_1970 = 25_569;
const LONGEST_FORMATTED = 1000;

export interface Book {
  archive: Archive;
  strings: string[];
  /** The number format of each cell style. */
  formats: (string | undefined)[];
  /** Whether its dates count from 1904, as older Macs' do. */
  date1904: boolean;
}

type Meter = (text: string) => string;
type SheetRow = Required<Row<string>>;

/** A phonetic guide is not part of the text. */
export const isText = ({ name, parent }: XmlElement): boolean => name === "t" && parent?.name !== "rPh";

export function unescaped(text: string): string {
  if (!/_x/i.test(text)) return detach(text);
  return detach(
    text.replace(/_x([\dA-F]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  );
}

export function append(text: string, more: string): string {
  if (text.length > MIB) throw damaged();
  return text + more;
}

function put(cells: string[], column: number, text: string): void {
  while (cells.length < column) cells.push("");
  cells[column] = text;
}

function cellText({ strings }: Book, type: string, value: string): string {
  if (value === "") return "";
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  const number = type === "n" ? Number(value) : NaN;
  // Spreadsheets work to 15 digits, and store 37.7749 as 37.774900000000002.
  if (Number.isFinite(number))
    return String(value.length <= 15 || Number.isInteger(number) ? number : Number(number.toPrecision(15)));
  const text = type === "s" ? strings[Number(value)] : unescaped(value);
  if (text === undefined) throw damaged();
  return text;
}

/** A format that can't be applied leaves the value as it is, and so does one that would round it to 4.16E+09. */
function shownAs(code: string, type: string, text: string, date1904: boolean): string {
  try {
    if (type !== "n" && type !== "d") return text.length > LONGEST_FORMATTED ? text : format(code, text);
    // Most formatted numbers are postcodes, and this is many times quicker.
    if (/^0+$/.test(code) && /^\d+$/.test(text)) return text.padStart(code.length, "0");
    const { type: kind } = getFormatInfo(code);
    const number =
      type === "d"
        ? Date.parse(text.replace(/(T[\d:.]+)$/, "$1Z")) / DAY_MS + DAYS_FROM_1900_TO_1970
        : Number(text) + (date1904 && kind.startsWith("date") ? DAYS_FROM_1900_TO_1904 : 0);
    return Number.isNaN(number) || kind === "scientific" || kind === "text" ? text : format(code, number);
  } catch {
    return text;
  }
}

/** The rows that hold anything of their own. */
async function* storedRows(book: Book, path: string, meter: Meter): AsyncGenerator<SheetRow> {
  let [row, column] = [0, -1];
  let [cells, details]: [string[], SheetRow["details"]] = [[], []];
  let [value, inline] = ["", ""];
  let formula: XmlElement | undefined;
  const calls = new Map<number, Hyperlink>();
  // A formula that was filled down a column is written out only in its first cell.
  const shared = new Map<number, { id: number; call: Hyperlink | undefined }>();

  function addCell({ attributes: { t: type = "n", s: style }, parent }: XmlElement): void {
    // Some programs write the value both ways.
    const stored = type === "inlineStr" ? inline || value : value;
    // A program that writes a formula may not work it out, and then the cell's value is unknown, not blank.
    const unknown = formula && !stored && type !== "str";
    const text = cellText(book, type, stored) || (inline && unescaped(inline)) || (unknown ? UNKNOWN : "");
    if (text !== "") put(cells, column, meter(text));
    const code = book.formats[Number(style ?? 0)];
    if (text !== "" && code && (type === "n" || type === "d" || code.includes("@"))) {
      details[column] = { shown: () => meter(shownAs(code, type, text, book.date1904)) };
    }
    if (!formula) return;
    const id = Number(formula.attributes.si);
    const first = formula.text === "" && shared.get(column)?.id === id ? shared.get(column) : undefined;
    const call = first ? first.call : parseHyperlink(formula.text, parent?.attributes.r ?? String(row + 1));
    if (id >= 0) shared.set(column, { id, call });
    if (call) calls.set(column, call);
  }

  for await (const elements of book.archive.elements(path)) {
    for (const element of elements) {
      if (element.name === "v") value = element.text;
      else if (isText(element)) inline = append(inline, element.text);
      else if (element.name === "f") formula = element;
      else if (element.name === "c") {
        column = columnOf(element.attributes.r, column + 1);
        if (column <= MAX_COLUMNS) addCell(element);
        [value, inline, formula] = ["", "", undefined];
      } else if (element.name === "row") {
        const stated = Number(element.attributes.r);
        row = Number.isSafeInteger(stated) ? stated : row + 1;
        for (const [at, { target, label }] of calls) {
          details[at] = { ...details[at], link: meter(detach(evaluate(target, cells))) };
          if (label && (cells[at] ?? UNKNOWN) === UNKNOWN)
            put(cells, at, meter(detach(evaluate(label, cells))));
        }
        if (cells.length > 0) yield { row, cells, details };
        [cells, details, column] = [[], [], -1];
        if (calls.size > 0) calls.clear();
      }
    }
  }
}

/** A range only changes rows that exist, so its size costs nothing. */
export async function* sheetRows(book: Book, path: string): AsyncGenerator<Row<string>> {
  const meter = textMeter();
  const { merges, links } = await readRanges(book.archive, path);
  const [mergesAt, linksAt] = [beginning(merges), beginning(links)];
  const linked: Link[] = [];
  const carried = new Map<number, { bottom: number; text: string; detail: CellDetail }>();
  for await (const { row, cells, details } of storedRows(book, path, meter)) {
    for (const link of linksAt(row)) linked[link.column] = link;
    linked.forEach((link, column) => {
      if (cells[column] && link.bottom >= row)
        details[column] = { link: meter(link.target), ...details[column] };
    });
    for (const [column, { bottom, text, detail }] of carried) {
      if (bottom < row) carried.delete(column);
      else {
        put(cells, column, meter(text));
        details[column] = detail;
      }
    }
    for (const { column, top, bottom } of mergesAt(row)) {
      const text = top === row && cells[column];
      if (text) carried.set(column, { bottom, text, detail: { ...details[column], mergedFrom: top } });
    }
    yield { row, cells, details };
  }
}
