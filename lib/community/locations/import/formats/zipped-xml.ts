import { SaxesParser } from "saxes";
import { type Entry, fromBufferPromise } from "yauzl";
import { Problem } from "@/lib/platform/problem";
import { Feed, MIB, tooLarge } from "@/lib/http/upload/limits";
import { unreadable } from "./limits";

const MAX_UNPACKED_BYTES = 250 * MIB;
const MAX_PARTS = 5000;
const MAX_DEPTH = 64;
const MAX_TEXT = 64 * MIB;
/** Roughly what a string costs beyond its characters. */
const STRING_OVERHEAD = 16;
const HOLD_TEXT = ["t", "v", "f"];
/** V8 copies a shorter piece of a string, and only points to a longer one. */
const SHORTEST_SLICE = 13;
const LONGEST_TAG = 100;

export interface XmlElement {
  /** Without its namespace prefix, as are the attributes' names. */
  name: string;
  attributes: Record<string, string | undefined>;
  parent: XmlElement | undefined;
  depth: number;
  text: string;
}

export interface Archive {
  has(path: string): boolean;
  /**
   * A part's elements in the order that they close, a few at a time. A missing part has none.
   * What is inside the element named `skipped` is passed over without being parsed.
   */
  elements(path: string, skipped?: string): AsyncGenerator<XmlElement[]>;
}

export function damaged(error?: unknown): Problem {
  if (error instanceof Problem) return error;
  return unreadable("The workbook is damaged or cut off. Open it, and save it again as xlsx or CSV.");
}

/** One shared string can fill a million cells, so text is counted where it is used as well as where it is stored. */
export function textMeter(): (text: string) => string {
  let total = 0;
  return (text) => {
    total += text.length + STRING_OVERHEAD;
    if (total > MAX_TEXT) throw tooLarge("The workbook holds over 64 MiB of text.");
    return text;
  };
}

/** A copy, which lets go of the piece of XML that the text was cut from. */
export const detach = (text: string): string =>
  text.length < SHORTEST_SLICE ? text.toWellFormed() : Buffer.from(text).toString();

async function* emptying(name: string, source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const tag = new RegExp(String.raw`</?(?:[\w.-]{1,40}:)?${name}\s{0,9}>`);
  let [held, inside] = ["", false];
  for await (const bytes of source) {
    held += bytes.toString("latin1");
    for (let found; held.includes(name) && (found = tag.exec(held));) {
      const end = found.index + found[0].length;
      yield Buffer.from(held.slice(inside ? found.index : 0, end), "latin1");
      [held, inside] = [held.slice(end), found[0][1] !== "/"];
    }
    // The tag may be split between two pieces.
    if (!inside) yield Buffer.from(held.slice(0, -LONGEST_TAG), "latin1");
    held = held.slice(-LONGEST_TAG);
  }
  yield Buffer.from(held, "latin1");
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** saxes expands no entity that a document declares, and fetches nothing. */
async function* parseXml(source: AsyncIterable<Buffer>): AsyncGenerator<XmlElement[]> {
  const feed = new Feed(source, () => tooLarge("The workbook has a value that is over 1 MiB long."));
  const parser = new SaxesParser();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const closed: XmlElement[] = [];
  let open: XmlElement | undefined;
  const addText = (text: string): void => {
    if (open && (open.text += text).length > MIB) throw damaged();
  };
  parser.on("opentag", ({ name, attributes }) => {
    for (const key in attributes) if (key.includes(":")) attributes[localName(key)] ??= attributes[key] ?? "";
    open = { name: localName(name), attributes, parent: open, depth: (open?.depth ?? 0) + 1, text: "" };
    if (open.depth > MAX_DEPTH) throw damaged();
  });
  parser.on("text", (text) => addText(open && HOLD_TEXT.includes(open.name) ? text : ""));
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    if (open) closed.push(open);
    open = open?.parent;
    feed.recordEnded();
  });
  for await (const piece of feed) {
    parser.write(decoder.decode(piece, { stream: true }));
    yield closed.splice(0);
  }
  parser.close();
}

export async function openArchive(bytes: Buffer): Promise<Archive> {
  // yauzl stops a part as soon as it unpacks past the size that it declared, so the total below holds for real bytes.
  const zip = await fromBufferPromise(bytes, { validateEntrySizes: true });
  if (zip.entryCount > MAX_PARTS) throw tooLarge(`The workbook has over ${MAX_PARTS} parts.`);
  const parts = new Map<string, Entry>();
  const read = new Set<string>();
  let unpacked = 0;
  for await (const entry of zip.eachEntry()) {
    unpacked += entry.uncompressedSize;
    if (unpacked > MAX_UNPACKED_BYTES) throw tooLarge("The workbook unpacks to over 250 MiB.");
    parts.set(entry.fileName.toLowerCase(), entry);
  }
  return {
    has: (path) => parts.has(path.toLowerCase()),
    async *elements(path, skipped) {
      const entry = parts.get(path.toLowerCase());
      // Each part is read once at most in each way, or the limit could be spent many times over.
      const key = `${skipped}:${entry?.fileName}`;
      if (!entry || read.has(key)) return;
      read.add(key);
      try {
        const source = await zip.openReadStreamPromise(entry);
        yield* parseXml(skipped ? emptying(skipped, source) : source);
      } catch (error) {
        throw damaged(error);
      }
    },
  };
}
