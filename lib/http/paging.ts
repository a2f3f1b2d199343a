import { z } from "zod";
import { attempt } from "@/lib/platform/attempt";
import type { Page, Position } from "@/lib/platform/db/paging";
import { blankAs, integer, MAX_INT, optional } from "@/lib/platform/fields";
import { LATEST_MS } from "@/lib/platform/time";
import { Reply, type Route } from "./route";

export const MAX_COUNT = 1000;
const MAX_PAGE = 1_000_000;
/** A rank is a distance or a time in milliseconds, and times are the larger. */
const MAX_RANK = LATEST_MS;

interface PagingFields {
  page: z.ZodType<number>;
  count: z.ZodType<number>;
  cursor: z.ZodOptional<z.ZodType<Position | undefined>>;
}

/** The query fields of every list. */
export function paging({ defaultCount = 100, maxId = MAX_INT } = {}): PagingFields {
  const position = z.object({
    id: z.int().min(0).max(maxId),
    rank: z.number().min(0).max(MAX_RANK).optional(),
  });
  const orDefault = (value: number, schema: z.ZodType<number>): z.ZodType<number> =>
    blankAs(value, schema).default(value);
  return {
    page: orDefault(0, integer(0, MAX_PAGE)).describe("From 0."),
    count: orDefault(defaultCount, integer(1, MAX_COUNT)).describe(
      `How many to a page. Default ${defaultCount}.`,
    ),
    cursor: optional(cursorOf(position, "a Link header")).describe(
      "From the Link header of the page before.",
    ),
  };
}

/** A cursor is opaque to its reader, and JSON to us. */
export const encodeCursor = (value: object): string =>
  Buffer.from(JSON.stringify(value)).toString("base64url");

export function cursorOf<Value>(schema: z.ZodType<Value>, source: string): z.ZodType<Value | undefined> {
  return z.string().transform((text, context) => {
    const json = Buffer.from(text, "base64url").toString();
    const parsed = schema.safeParse(attempt((): unknown => JSON.parse(json)));
    if (!parsed.success) context.addIssue(`Must come from ${source}, unchanged.`);
    return parsed.data;
  });
}

export function asArray<Item>({ items, next }: Page<Item>): Reply<Item[]> {
  return new Reply(items, { next });
}

/** Relative, so that it is right behind any proxy and owes nothing to the Host header. */
export function nextLink(requestUrl: string, route: Route, next: Position): string {
  const { pathname, searchParams } = new URL(requestUrl);
  // Only the route's own filters are carried over, so a token put in the URL by mistake is not repeated.
  const filters = [...searchParams].filter(
    ([name]) => name !== "page" && Object.hasOwn(route.query?.shape ?? {}, name),
  );
  const query = new URLSearchParams(filters);
  query.set("cursor", encodeCursor(next));
  return `<${pathname.replace(/\/{2,}/g, "/")}?${query}>; rel="next"`;
}
