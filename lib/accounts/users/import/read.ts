import { isUtf8 } from "node:buffer";
import { JSONParser } from "@streamparser/json";
import { plainMessages } from "@/lib/platform/fields";
import { Feed, limitDepth, MAX_ROWS, tooManyRows } from "@/lib/http/upload/limits";
import { type FieldError, invalidInput, Problem } from "@/lib/platform/problem";
import { merge } from "./merge";
import { ImportedUser } from "./schemas";

const MAX_ERRORS = 100;
const OPENING_BYTES = 64 * 1024;

function notAList(fault: string): Problem {
  return new Problem(
    "invalid_json",
    `The body ${fault}. Send one JSON array of users, or {"users": [...]}, in UTF-8.`,
    {
      members: { errors: [{ field: "body", message: `It ${fault}.` }] },
    },
  );
}

/** One item at a time: `JSON.parse` would stall the server, and can need many times the file's size. */
async function eachItem(file: Buffer, take: (item: unknown, index: number) => void): Promise<void> {
  if (!isUtf8(file)) throw notAList("is not UTF-8");
  const opening = file.toString("utf8", 0, OPENING_BYTES);
  const isArray = /^\s*\[/.test(opening);
  // SFLUV's later backends answer `{users, total}`.
  if (!isArray && !/^\s*\{[^[{]*"users"\s*:\s*\[/.test(opening)) throw notAList("is not an array");
  const start = file.indexOf(isArray ? "[" : "{");

  let total = 0;
  const parser = new JSONParser({ paths: [isArray ? "$.*" : "$.users.*"], keepStack: false });
  const feed = new Feed([file.subarray(start)], () => notAList("has an item of over 1 MiB"));
  limitDepth(parser, (most) => notAList(`nests more than ${most} levels deep`));
  parser.onValue = ({ value }) => {
    feed.recordEnded();
    take(value, total++);
  };
  for await (const piece of feed) {
    try {
      parser.write(piece);
    } catch (error) {
      throw error instanceof Problem ? error : notAList(`is not valid JSON after ${total} items`);
    }
    if (total > MAX_ROWS) throw tooManyRows();
  }
  if (!parser.isEnded) throw notAList(`is cut off after ${total} items`);
}

/** Each user once, in the file's order. Pages that were saved one after another can overlap. */
export async function readUsers(file: Buffer): Promise<Map<string, ImportedUser>> {
  const users = new Map<string, ImportedUser>();
  const errors: FieldError[] = [];
  await eachItem(file, (item, index) => {
    if (errors.length >= MAX_ERRORS) return;
    const { data: user, error } = ImportedUser.safeParse(item, { error: plainMessages });
    if (user) users.set(user.id, merge(users.get(user.id) ?? user, user));
    else
      errors.push(
        ...error.issues.map(({ path, message }) => ({ field: [index, ...path].join("."), message })),
      );
  });
  if (errors.length > 0) throw invalidInput(errors);
  return users;
}
