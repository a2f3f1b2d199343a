import type { z } from "zod";
import { plainMessages } from "@/lib/platform/fields";
import { type FieldError, invalidInput, notFound } from "@/lib/platform/problem";
import { readJson } from "./body";
import type { Route } from "./route";

export interface Input {
  params: unknown;
  query: unknown;
  body: unknown;
  /** The value of X-Ignored-Fields. */
  ignoredFields: string | undefined;
}

const MAX_IGNORED_HEADER_LENGTH = 2000;
const MAX_NAME_LENGTH = 64;

export async function readInput(route: Route, request: Request, rawParams: Promise<unknown>): Promise<Input> {
  const params = route.params?.safeParse(await rawParams);
  // Nothing can have an ID of the wrong form.
  if (params?.error) throw notFound("record");
  const query = route.query && parse(route.query, queryOf(request.url));
  const json = route.body && (await readJson(request));
  const body = route.body && parse(route.body, json);
  const ignoredFields = route.body && listIgnored(route.body, json as object);
  return { params: params?.data, query, body, ignoredFields };
}

function parse(schema: z.ZodType, value: unknown): unknown {
  const result = schema.safeParse(value, { error: plainMessages });
  if (result.success) return result.data;
  const firstOfEach = new Map<string, FieldError>();
  for (const error of result.error.issues.flatMap(toFieldErrors)) {
    if (!firstOfEach.has(error.field)) firstOfEach.set(error.field, error);
  }
  throw invalidInput([...firstOfEach.values()]);
}

function toFieldErrors(issue: z.core.$ZodIssue): FieldError[] {
  const fields =
    issue.code === "unrecognized_keys" ? issue.keys.map(safeName) : [issue.path.join(".") || "body"];
  return fields.map((field) => ({ field, message: issue.message }));
}

/** A repeated parameter becomes a list, which a schema for one value then refuses instead of choosing. */
function queryOf(url: string): Record<string, string | string[]> {
  const query = new Map<string, string | string[]>();
  for (const [name, value] of new URL(url).searchParams) {
    const earlier = query.get(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else query.set(name, earlier === undefined ? value : [earlier, value]);
  }
  return Object.fromEntries(query);
}

function listIgnored({ shape }: z.ZodObject, body: object): string | undefined {
  const names = Object.keys(body).filter((name) => !Object.hasOwn(shape, name));
  const list = names.map(safeName).join(", ");
  if (list.length <= MAX_IGNORED_HEADER_LENGTH) return list || undefined;
  return `${list.slice(0, list.lastIndexOf(", ", MAX_IGNORED_HEADER_LENGTH))}, ...`;
}

/** The caller chose these names, so they are cut short and percent-encoded before they go into a header. */
function safeName(name: string): string {
  return encodeURIComponent(name.slice(0, MAX_NAME_LENGTH).toWellFormed());
}
