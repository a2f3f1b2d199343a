import { isUtf8 } from "node:buffer";
import { detect } from "chardet";
import iconv from "iconv-lite";
import { invalidInput } from "@/lib/platform/problem";
import { unreadable } from "./limits";
import { advised, quoted, warn } from "../report";
import type { ImportReport } from "../schemas";
import { garbledLine } from "./western";

const MARKS = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

const SAVE_AGAIN = 'Save the file as UTF-8 ("CSV UTF-8" in Excel)';
const BINARY = /^%PDF-|\0.{0,8}\0/s;
const COMMON = "macintosh, gbk, big5, euc-kr, shift_jis or koi8-r";
const LINES_EXAMINED = 200;

/** UTF-16 with no mark shows as a zero in every other byte of the header. */
function unicodeForm(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  if (marked) return marked;
  if (/^(?!00)..00(?!00)..00/.test(start)) return "utf-16le";
  return /^00(?!00)..00(?!00)../.test(start) ? "utf-16be" : undefined;
}

/** The first lines that are not plain ASCII. */
function accentedLines(bytes: Buffer): Buffer[] {
  const text = bytes.toString("latin1");
  const pattern = /[\x80-\xff][^\r\n]{0,200}/g;
  const lines: Buffer[] = [];
  for (let match; lines.length < LINES_EXAMINED && (match = pattern.exec(text));) {
    const lead = /[^\r\n]*$/.exec(text.slice(Math.max(0, match.index - 20), match.index))?.[0] ?? "";
    lines.push(Buffer.from(lead + match[0], "latin1"));
  }
  return lines;
}

/** Nothing in a file names its code page, so Windows-1252 is assumed only where it reads well, and with a warning. */
function assumeWestern(bytes: Buffer, marked: boolean, report: ImportReport): string {
  const lines = accentedLines(bytes);
  const foreign = lines.filter((line) => !isUtf8(line));
  if (marked || foreign.length < lines.length * 0.9) {
    const example = foreign[0] ? `, as in ${quoted(foreign[0].toString())}` : "";
    throw unreadable(`The file mixes UTF-8 with another encoding${example}. ${SAVE_AGAIN}.`);
  }
  const texts = foreign.map((line) => iconv.decode(line, "windows-1252"));
  const odd = garbledLine(texts);
  if (odd !== undefined) {
    const guess = detect(Buffer.concat(foreign)) ?? "";
    const example =
      /^(windows-1252|ISO-8859-1)$/.test(guess) || !iconv.encodingExists(guess) ? COMMON : guess;
    const summary = `The file is not UTF-8, and in Windows-1252 it reads ${quoted(odd)}.`;
    const advice = `${SAVE_AGAIN}, or name its encoding, like encoding=${example}.`;
    throw unreadable(advised("encoding_unknown", summary, advice));
  }
  const [sample = ""] = /[^",;\t]*[^ -~\t][^",;\t]*/.exec(texts[0] ?? "") ?? [];
  const message = `The file is not UTF-8, so it was read as Windows-1252. Check that this looks right: ${quoted(sample)}.`;
  warn(report, { row: null, field: "file", message, code: "encoding_unknown" });
  return "windows-1252";
}

/** The file as UTF-8, with no byte-order mark. `declared` counts only for a file that is not Unicode. */
export function toUtf8(bytes: Buffer, declared: string | undefined, report: ImportReport): Buffer {
  if (declared && !iconv.encodingExists(declared)) {
    throw invalidInput([{ field: "encoding", message: "Must name an encoding, like windows-1251." }]);
  }
  const form = unicodeForm(bytes);
  if (form === undefined || form === "utf-8") {
    if (BINARY.test(bytes.toString("latin1", 0, 512))) {
      throw unreadable("The file is not CSV, TSV, xlsx, GeoJSON or JSON. Save it as one of those.");
    }
    if (isUtf8(bytes)) return form ? bytes.subarray(3) : bytes;
  }
  const encoding = form && form !== "utf-8" ? form : (declared ?? assumeWestern(bytes, !!form, report));
  const text = iconv.decode(bytes, encoding);
  if (!text.isWellFormed() || (!form && text.includes("\ufffd"))) {
    throw unreadable(`The file has bytes that mean nothing in ${encoding}. ${SAVE_AGAIN}.`);
  }
  return Buffer.from(text);
}
