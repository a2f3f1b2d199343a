import { setImmediate } from "node:timers/promises";
import { type JSONParser, TokenType } from "@streamparser/json";
import { type BodyLimit, MAX_JSON_DEPTH } from "../body";
import { Problem } from "@/lib/platform/problem";

export const MIB = 1024 * 1024;
export const FILE_LIMIT: BodyLimit = { bytes: 25 * MIB, seconds: 120, name: "25 MiB" };
export const MAX_ROWS = 100_000;
const MAX_RECORD_BYTES = MIB;
const PIECE_BYTES = 32 * 1024;

export function tooLarge(fault: string): Problem {
  return new Problem("import_too_large", `${fault} Split it into smaller files.`);
}

export function tooManyRows(): Problem {
  return tooLarge(`The file has over ${MAX_ROWS.toLocaleString("en-US")} rows.`);
}

/** Each open bracket costs the parser a few hundred bytes. */
export function limitDepth(parser: JSONParser, refusal: (most: number) => Error): void {
  let depth = 0;
  parser.onToken = ({ token }) => {
    if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) depth++;
    else if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) depth--;
    if (depth > MAX_JSON_DEPTH) throw refusal(MAX_JSON_DEPTH);
  };
}

/** Hands a parser its input a little at a time, so that other requests are served in between. */
export class Feed {
  private sinceRecord = 0;

  constructor(
    private readonly source: Iterable<Buffer> | AsyncIterable<Buffer>,
    private readonly overflow: () => Problem,
  ) {}

  /** A parser holds a record whole, so one that never ends must be stopped from outside. */
  recordEnded(): void {
    this.sinceRecord = 0;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    for await (const bytes of this.source) {
      for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
        if (this.sinceRecord > MAX_RECORD_BYTES) throw this.overflow();
        const piece = bytes.subarray(start, start + PIECE_BYTES);
        this.sinceRecord += piece.length;
        yield piece;
        await setImmediate();
      }
    }
  }
}
