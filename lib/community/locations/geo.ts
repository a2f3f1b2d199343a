import { sql, type Sql } from "@/lib/platform/db/query";
import type { BoundingBox, Point } from "./coordinates";

// The migrations index these two expressions. PostgreSQL uses an index only while the text here matches it.
const ON_MAP = sql`point(lng, lat)`;
const ON_GLOBE = sql`cube(cube(cube(cosd(lat) * cosd(lng)), cosd(lat) * sind(lng)), sind(lat))`;

/** More than any distance through a globe of radius 1. */
export const NO_DISTANCE = 3;

export function within({ west, south, east, north }: BoundingBox): Sql {
  const box = (left: number, right: number): Sql =>
    sql`${ON_MAP} <@ box(point(${left}, ${south}), point(${right}, ${north}))`;
  // West is greater than east in a box that crosses the 180th meridian.
  return west <= east ? box(west, east) : sql`(${box(west, 180)} OR ${box(-180, east)})`;
}

/** The straight line through the globe, which orders places exactly as the distance over its surface does. */
export function distanceFrom({ lat, lng }: Point): Sql {
  const [phi, lambda] = [(lat * Math.PI) / 180, (lng * Math.PI) / 180];
  const point = [Math.cos(phi) * Math.cos(lambda), Math.cos(phi) * Math.sin(lambda), Math.sin(phi)];
  return sql`${ON_GLOBE} <-> cube(${point}::float8[])`;
}
