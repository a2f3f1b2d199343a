import { JSONParser } from "@streamparser/json";
import { Problem } from "@/lib/platform/problem";
import { Feed, limitDepth, MAX_ROWS, tooManyRows } from "@/lib/http/upload/limits";
import { MAX_COLUMNS, unreadable } from "./limits";
import { centreOf } from "../position";
import { reject, warn } from "../report";
import type { ImportReport } from "../schemas";
import type { Row, Table } from "./table";

type Item = Record<string, unknown>;

const MAX_DOTS = 3;
const POSITION = /^(lat|latitude|lng|lon|long|longitude)$/i;
const SPELLINGS = [/^(street|address)$/i, /^lat(itude)?$/i, /^(lng|lon|long|longitude)$/i];
const GEOMETRIES: unknown[] = ["Point", "MultiPoint", "LineString", "Polygon", "MultiPolygon"];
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

/** Socrata's portals write an address as JSON inside a string. */
function unwrapped(key: string, value: unknown): unknown {
  if (key !== "human_address" || typeof value !== "string" || value.length > 1000) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** Nested values get dotted names, like `location.address`. A geometry or a pair of numbers is written as a position. */
function dotted(item: Item, prefix = "", depth = 0): [string, unknown][] {
  return Object.entries(item).flatMap(([key, given]): [string, unknown][] => {
    const value = unwrapped(key, given);
    const centre = isItem(value) && GEOMETRIES.includes(value.type) && centreOf(value.coordinates);
    if (centre) return [[prefix + key, `POINT (${centre.map(Number).join(" ")})`]];
    if (isItem(value) && depth < MAX_DOTS) return dotted(value, `${prefix}${key}.`, depth + 1);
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

/** A list of objects, a GeoJSON FeatureCollection, or the API's own `{locations}`. */
export async function readJsonList(text: Buffer, isArray: boolean, report: ImportReport): Promise<Table> {
  const paths = isArray ? ["$.*"] : ["$.features.*", "$.locations.*"];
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
      if (shapeIgnored)
        warn(report, {
          row,
          field: "lat",
          message: "The geometry has no coordinates of its own, so it was left out.",
        });
      const given = spellings.map((keys) => keys.find((key) => Object.hasOwn(values, key)));
      yield { row, cells: given.map((key) => (key === undefined ? undefined : values[key])) };
    }
  }
  return { headers, rows: rows() };
}
