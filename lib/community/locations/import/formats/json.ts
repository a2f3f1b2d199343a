import { JSONParser } from "@streamparser/json";
import { attempt } from "@/lib/platform/attempt";
import { Problem } from "@/lib/platform/problem";
import { Feed, limitDepth, MAX_ROWS, tooManyRows } from "@/lib/http/upload/limits";
import { MAX_COLUMNS, unreadable } from "./limits";
import { textOf } from "../columns/column";
import { centreOf } from "../position";
import { quoted, reject, warn } from "../report";
import type { ImportReport } from "../schemas";
import type { Row, Table } from "./table";

type Item = Record<string, unknown>;

const MAX_DOTS = 3;
const SEARCHED_BYTES = 256 * 1024;
const USUAL_LISTS = ["features", "locations"];
const POSITION = /^(lat|latitude|lng|lon|long|longitude)$/i;
const SPELLINGS = [/^(street|address)$/i, /^lat(itude)?$/i, /^(lng|lon|long|longitude)$/i];
const GEOMETRY = /^((multi)?(point|polygon)|linestring)$/i;
const EMPTY_LIST = /(^|"(features|locations)"\s*:)\s*\[\s*\]/;

const isItem = (value: unknown): value is Item =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** One element at a time: `JSON.parse` would stall the server, and can need many times the file's size. */
async function* elements(text: Buffer, paths: string[]): AsyncGenerator<unknown> {
  const parser = new JSONParser({ paths, keepStack: false });
  const ready: unknown[] = [];
  let total = 0;
  const feed = new Feed([text], () =>
    unreadable(`Item ${total + 1} is over 1 MiB long, or is not in a list of locations.`, total + 1),
  );
  limitDepth(parser, (most) => new Error(`it nests over ${most} levels deep`));
  parser.onValue = ({ value }) => {
    total++;
    ready.push(value);
    feed.recordEnded();
  };
  parser.onError = (error) => {
    // The parser reports what this handler throws to it again.
    if (error instanceof Problem) throw error;
    const fault = parser.isEnded
      ? "it has more after its end"
      : error.message.replace(/ (at|in) .*/s, "").slice(0, 80);
    throw unreadable(
      `The JSON is not valid after ${total} items (${fault}). Send one list, complete.`,
      total + 1,
    );
  };
  for await (const piece of feed) {
    parser.write(piece);
    if (total > MAX_ROWS) throw tooManyRows();
    yield* ready.splice(0);
  }
  if (!parser.isEnded) throw unreadable(`The JSON is cut off after ${total} items.`, total + 1);
}

/** Where an object keeps its locations: in a usual list, or else in its only list of objects, at most two keys down. */
function listPaths(text: Buffer): string[] {
  const firstItems = new Map<string, unknown>();
  const parser = new JSONParser({ paths: ["$.*.0", "$.*.*.0"], keepStack: false });
  limitDepth(parser, () => new Error("Too deep."));
  parser.onValue = ({ value, stack }) => {
    const keys = stack.slice(1).map(({ key }) => key);
    if (keys.every((key) => typeof key === "string")) firstItems.set(keys.join("."), value);
  };
  // A fault is reported when the items are read.
  attempt(() => parser.write(text.subarray(0, SEARCHED_BYTES)));
  const lists = [...firstItems.keys()].filter((path) => isItem(firstItems.get(path)));
  const usual = USUAL_LISTS.map((path) => `$.${path}.*`);
  if (USUAL_LISTS.some((path) => firstItems.has(path)) || EMPTY_LIST.test(text.toString("latin1", 0, 200)))
    return usual;
  if ([...firstItems].some(([path, item]) => Array.isArray(item) && !path.endsWith("coordinates")))
    throw unreadable("The JSON is a table, with its rows apart from its column names. Download it as CSV.");
  const names = lists.slice(0, 5).map(quoted).join(", ");
  if (lists.length > 1)
    throw unreadable(`The JSON has several lists: ${names}. Keep only the one of locations.`);
  return lists[0] ? [`$.${lists[0]}.*`] : usual;
}

/** Socrata's portals write an address as JSON inside a string. */
function unwrapped(key: string, value: unknown): unknown {
  if (key !== "human_address" || typeof value !== "string" || value.length > 1000) return value;
  return attempt((): unknown => JSON.parse(value)) ?? value;
}

/** Nested values get dotted names, like `location.address`. A geometry or a pair of numbers is written as a position. */
function dotted(item: Item, prefix = "", depth = 0): [string, unknown][] {
  return Object.entries(item).flatMap(([key, given]): [string, unknown][] => {
    const value = unwrapped(key, given);
    const centre = isItem(value) && GEOMETRY.test(textOf(value.type)) && centreOf(value.coordinates);
    const inner =
      isItem(value) && depth < MAX_DOTS ? dotted(value, `${prefix}${key}.`, depth + 1) : undefined;
    const beside = inner?.filter(([name]) => !/\.(type|coordinates|bbox|crs\..*)$/.test(name)) ?? [];
    if (centre) return [[prefix + key, `POINT (${centre.join(" ")})`], ...beside];
    if (inner) return inner;
    const isPair =
      Array.isArray(value) && value.length === 2 && value.every((one) => typeof one === "number");
    if (!isPair) return [[prefix + key, value]];
    // GeoJSON's own name for a pair has the longitude first.
    return [[prefix + key, key === "coordinates" ? `POINT (${value.join(" ")})` : value.join(", ")]];
  });
}

/** An item's values. For a feature, those are its properties, with its geometry in place of any position among them. */
function flatten(item: Item): { values: Item; shapeIgnored?: boolean } {
  const { properties, geometry } = item;
  if (!isItem(properties) || !(item.type === "Feature" || "geometry" in item))
    return { values: Object.fromEntries(dotted(item)) };
  const own = dotted(properties);
  const others = own.filter(([key]) => !POSITION.test(key));
  const centre = isItem(geometry) ? centreOf(geometry.coordinates) : undefined;
  if (!centre && (geometry !== null || others.length < own.length)) {
    return { values: Object.fromEntries(own), shapeIgnored: isItem(geometry) };
  }
  const [lng, lat] = centre ?? [null, null];
  return { values: { ...Object.fromEntries(others), lat, lng } };
}

/** A list of objects, a GeoJSON FeatureCollection, or an object around a list, like the API's own `{locations}`. */
export async function readJsonList(text: Buffer, isArray: boolean, report: ImportReport): Promise<Table> {
  const paths = isArray ? ["$.*"] : listPaths(text);
  // Any item may bring a new key, so the headers take a pass of their own.
  const keys = new Set<string>();
  for await (const item of elements(text, paths)) {
    if (isItem(item)) for (const key of Object.keys(flatten(item).values)) keys.add(key);
    if (keys.size > MAX_COLUMNS) throw unreadable(`The items have over ${MAX_COLUMNS} different keys.`);
  }
  const headers = [...keys];
  // Items may differ in how they spell a field, and only one spelling becomes its column.
  const spellings = headers.map((key) => {
    const pattern = SPELLINGS.find((one) => one.test(key));
    return [key, ...(pattern ? headers.filter((other) => pattern.test(other)) : [])];
  });
  if (headers.length === 0) {
    if (EMPTY_LIST.test(text.toString("latin1", 0, 200)))
      return { headers: ["name", "street"], rows: rows() };
    throw unreadable("The JSON holds no locations. Send a list of objects, or a GeoJSON FeatureCollection.");
  }

  async function* rows(): AsyncGenerator<Row> {
    let row = 0;
    for await (const item of elements(text, paths)) {
      row++;
      if (!isItem(item)) {
        reject(report, { row, field: "row", message: "Must be a JSON object." });
        continue;
      }
      const { values, shapeIgnored } = flatten(item);
      const message = "The geometry has no coordinates of its own, so it was left out.";
      if (shapeIgnored) warn(report, { row, field: "lat", message });
      const given = spellings.map((keys) => keys.find((key) => Object.hasOwn(values, key)));
      yield { row, cells: given.map((key) => (key === undefined ? undefined : values[key])) };
    }
  }
  const standIns = spellings.map(([, ...others]) => others.map((key) => headers.indexOf(key)));
  return { headers, rows: rows(), standIns };
}
