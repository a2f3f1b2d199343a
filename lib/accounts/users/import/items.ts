// Finds the users in a file, whichever way it lists them.
import { isUtf8 } from "node:buffer";
import { JSONParser, TokenType } from "@streamparser/json";
import { MAX_JSON_DEPTH } from "@/lib/http/body";
import { Feed, MAX_ROWS, tooManyRows } from "@/lib/http/upload/limits";
import { Problem } from "@/lib/platform/problem";

const OPENING_BYTES = 64 * 1024;
/** SFLUV's later backends answer `{users, total}`, and Privy answers `{data, next_cursor}`. */
const PAGE_OPENING = /^\s*\{[^[{]*"(users|data)"\s*:\s*\[/;

function notAList(fault: string): Problem {
  return new Problem(
    "invalid_json",
    `The body ${fault}. Send one JSON array of users, or pages like {"users": [...]} or {"data": [...]}, in UTF-8.`,
    { members: { errors: [{ field: "body", message: `It ${fault}.` }] } },
  );
}

/** An array may hold whole pages, as `jq --slurp` joins them. */
function usersIn(item: unknown): unknown[] {
  const { id, users, data } = Object(item) as Record<string, unknown>;
  const list = users ?? data;
  return id === undefined && Array.isArray(list) ? list : [item];
}

/**
 * Limits the depth, and refuses a page that has no list under `key`, such as an error that was saved in its place.
 * The result tells whether every bracket so far has been closed.
 */
function watchStructure(parser: JSONParser, key: string | undefined): () => boolean {
  let [depth, page, hasList, lastString] = [0, 1, false, undefined as unknown];
  parser.onToken = ({ token, value }) => {
    if (token === TokenType.STRING) lastString = value;
    if (token === TokenType.LEFT_BRACKET && depth === 1 && lastString === key) hasList = true;
    if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) depth++;
    if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) depth--;
    if (depth > MAX_JSON_DEPTH) throw notAList(`nests more than ${MAX_JSON_DEPTH} levels deep`);
    if (depth > 0 || !key) return;
    if (token !== TokenType.RIGHT_BRACE || !hasList) throw notAList(`has no "${key}" list in page ${page}`);
    [page, hasList, lastString] = [page + 1, false, undefined];
  };
  return () => depth === 0;
}

/** One item at a time: `JSON.parse` would stall the server, and can need many times the file's size. */
export async function eachItem(file: Buffer, take: (item: unknown, index: number) => void): Promise<number> {
  if (!isUtf8(file)) throw notAList("is not UTF-8");
  const opening = file.toString("utf8", 0, OPENING_BYTES);
  const key = PAGE_OPENING.exec(opening)?.[1];
  if (!key && !/^\s*\[/.test(opening)) throw notAList("is not an array");

  let total = 0;
  // An empty separator lets one page follow another.
  const layout = key ? { paths: [`$.${key}.*`], separator: "" } : { paths: ["$.*"] };
  const parser = new JSONParser({ ...layout, keepStack: false });
  const body = file.subarray(file.indexOf(key ? "{" : "["));
  const feed = new Feed([body], () => notAList("has an item of over 1 MiB"));
  const isClosed = watchStructure(parser, key);
  parser.onValue = ({ value }) => {
    feed.recordEnded();
    for (const user of usersIn(value)) take(user, total++);
  };
  const refusingFaults = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      throw error instanceof Problem ? error : notAList(`is not valid JSON after ${total} items`);
    }
  };
  for await (const piece of feed) {
    refusingFaults(() => parser.write(piece));
    if (total > MAX_ROWS) throw tooManyRows();
  }
  if (!isClosed()) throw notAList(`is cut off after ${total} items`);
  if (!parser.isEnded) refusingFaults(() => parser.end());
  return total;
}
