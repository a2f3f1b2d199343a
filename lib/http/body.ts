import { attempt } from "@/lib/platform/attempt";
import { Problem } from "@/lib/platform/problem";

export interface BodyLimit {
  bytes: number;
  seconds: number;
  /** How the size limit is put to the caller, like "256 KiB". */
  name: string;
}

const JSON_LIMIT: BodyLimit = { bytes: 256 * 1024, seconds: 10, name: "256 KiB" };
const SHORT_BYTES = 4096;
export const MAX_JSON_DEPTH = 32;
const utf8 = new TextDecoder("utf-8", { fatal: true });

// The rest of the body may never end, so the connection can't carry another request.
const CLOSE = { headers: { connection: "close" } };

const tooLarge = (limit: BodyLimit): Problem =>
  new Problem("body_too_large", `Send at most ${limit.name}.`, CLOSE);

const tooSlow = (limit: BodyLimit): Problem =>
  new Problem("body_timeout", `Send the whole body within ${limit.seconds} s.`, CLOSE);

const cutOff = (): Problem => new Problem("body_timeout", "The body was cut off.", CLOSE);

export function checkContentLength(request: Request, limit: BodyLimit): void {
  if (Number(request.headers.get("content-length")) > limit.bytes) throw tooLarge(limit);
}

/** Counts bytes as they arrive, since Content-Length may be missing. */
export async function readBody(request: Request, limit: BodyLimit): Promise<Buffer> {
  checkContentLength(request, limit);
  // Most bodies are short and announce their length. Our server reads those at a fraction of the cost of a stream.
  if (Number(request.headers.get("content-length") ?? NaN) <= SHORT_BYTES) return readWhole(request, limit);
  // The server can't make a stream of a body whose sender has already left.
  const stream = attempt(() => request.body);
  if (stream === undefined) throw cutOff();
  if (stream === null) return Buffer.alloc(0);

  const reader = stream.getReader();
  let timedOut = false;
  // Releasing the reader fails the pending read. Cancelling would drop the connection before we could answer.
  const timer = setTimeout(() => {
    timedOut = true;
    reader.releaseLock();
  }, limit.seconds * 1000);
  const interrupted = (): never => {
    throw timedOut ? tooSlow(limit) : cutOff();
  };

  try {
    // Copied as they come: a body sent a byte at a time would cost a hundred times its size as a list of chunks.
    let body = Buffer.alloc(0);
    let size = 0;
    for (;;) {
      const { done, value } = await reader.read().catch(interrupted);
      if (done) return body.subarray(0, size);
      const needed = size + value.length;
      if (needed > limit.bytes) throw tooLarge(limit);
      if (needed > body.length)
        body = Buffer.concat([body], Math.min(limit.bytes, Math.max(needed, size * 2)));
      body.set(value, size);
      size = needed;
    }
  } finally {
    clearTimeout(timer);
  }
}

function readWhole(request: Request, limit: BodyLimit): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(tooSlow(limit)), limit.seconds * 1000);
    request
      .arrayBuffer()
      .then(
        (bytes) => (bytes.byteLength > limit.bytes ? reject(tooLarge(limit)) : resolve(Buffer.from(bytes))),
        () => reject(cutOff()),
      )
      .finally(() => clearTimeout(timer));
  });
}

/** The Content-Type is not consulted: SFLUV's client and `curl -d` send JSON under other types. No body is `{}`. */
export async function readJson(request: Request): Promise<unknown> {
  const bytes = await readBody(request, JSON_LIMIT);
  const text = attempt(() => utf8.decode(bytes));
  if (text === undefined) throw notJson("is not UTF-8");
  if (text.trim() === "") return {};
  if (nestsDeeperThan(text, MAX_JSON_DEPTH)) throw notJson(`nests more than ${MAX_JSON_DEPTH} levels deep`);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's message quotes the body, which may hold a token, so only its position is passed on.
    const position = /at position \d+/.exec(String(error))?.[0];
    throw notJson(`is not valid JSON${position ? ` ${position}` : ""}`);
  }
}

export function nestsDeeperThan(json: string, maxDepth: number): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (inString) {
      if (character === "\\") index++;
      else if (character === '"') inString = false;
    } else if (character === '"') inString = true;
    else if (character === "}" || character === "]") depth--;
    else if ((character === "{" || character === "[") && ++depth > maxDepth) return true;
  }
  return false;
}

function notJson(fault: string): Problem {
  return new Problem("invalid_json", `The body ${fault}. Send a JSON object in UTF-8.`, {
    members: { errors: [{ field: "body", message: `It ${fault}.` }] },
  });
}
