// A sheet's merged cells and links. It lists them below its rows, so they take a quick pass of their own.
import { posix } from "node:path";
import { tooLarge } from "@/lib/http/upload/limits";
import { MAX_COLUMNS } from "./limits";
import { type Archive, detach, textMeter } from "./zipped-xml";

const MAX_RANGES = 200_000;

/** One column of a range. */
interface Range {
  column: number;
  top: number;
  bottom: number;
}

export interface Link extends Range {
  target: string;
}

export function columnOf(reference: string | undefined, fallback: number): number {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? "")?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : fallback;
}

/** For rows that are asked about in order, gives the ranges that have begun since the last. */
export function beginning<T extends Range>(ranges: T[]): (row: number) => T[] {
  ranges.sort((a, b) => a.top - b.top);
  let next = 0;
  return (row) => {
    const start = next;
    while ((ranges[next]?.top ?? Infinity) <= row) next++;
    return ranges.slice(start, next);
  };
}

export async function readRanges(
  archive: Archive,
  path: string,
): Promise<{ merges: Range[]; links: Link[] }> {
  const meter = textMeter();
  const limit = (count: number): void => {
    if (count > MAX_RANGES) throw tooLarge("The sheet has over 200,000 links and merged cells.");
  };
  const targets = new Map<string | undefined, string>();
  for await (const elements of archive.elements(
    `${posix.dirname(path)}/_rels/${posix.basename(path)}.rels`,
  )) {
    for (const { Id = "", Type, Target = "" } of elements.map(({ attributes }) => attributes)) {
      if (Type?.endsWith("/hyperlink")) limit(targets.set(meter(detach(Id)), meter(detach(Target))).size);
    }
  }

  const merges: Range[] = [];
  const links: Link[] = [];
  for await (const elements of archive.elements(path, "sheetData")) {
    for (const { name, attributes } of elements) {
      const [first = "", last = first] = attributes.ref?.replaceAll("$", "").split(":", 2) ?? [];
      const [top = 0, bottom = 0] = [first, last].map((corner) => Number(/\d+/.exec(corner)?.[0] ?? 0));
      const left = columnOf(first, Infinity);
      // A value is carried down but not across, or a heading that spans the table would be a name and an address.
      if (name === "mergeCell" && bottom > top) merges.push({ column: left, top, bottom });
      const address = name === "hyperlink" && targets.get(attributes.id);
      if (address) {
        const target = attributes.location ? meter(detach(`${address}#${attributes.location}`)) : address;
        const right = Math.min(columnOf(last, 0), MAX_COLUMNS);
        for (let column = left; column <= right; column++) links.push({ column, top, bottom, target });
      }
      limit(merges.length + links.length);
    }
  }
  return { merges, links };
}
