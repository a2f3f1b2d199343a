import type { Coordinates } from "../coordinates";

const DEGREES = String.raw`[-−+]?\d{1,3}[.,]\d+`;
const DMS = String.raw`\d{1,3}(?:\.\d+)?°(?: ?\d{1,2}(?:\.\d+)?['′])?(?: ?\d{1,2}(?:\.\d+)?["″])? ?`;
const BARE_PAIR = new RegExp(
  String.raw`^(?:geo:|[([])? ?(?<lat>${DEGREES})°?(?: ?[,;/] ?| )(?<lng>${DEGREES})°? ?[)\]]?$`,
);
const FORMS = [
  new RegExp(String.raw`^(?:SRID=4326;)?POINT ?Z? ?\((?<lng>-?[\d.]+) (?<lat>-?[\d.]+)(?: [-\d.]+)?\)$`, "i"),
  BARE_PAIR,
  new RegExp(String.raw`^(?<lat>${DMS}[NS]),? ?(?<lng>${DMS}[EW])$`, "i"),
];
const AFTER_ADDRESS = /^(?<address>.*\S)\s+(?<position>\([^()]+\))$/s;
const LONGEST = 500;

function toDegrees(text: string): number {
  const [degrees = NaN, minutes = 0, seconds = 0] =
    text
      .replace(",", ".")
      .match(/[\d.]+/g)
      ?.map(Number) ?? [];
  return (degrees + minutes / 60 + seconds / 3600) * (/^[-−]|[SW]$/i.test(text) ? -1 : 1);
}

/** Programs disagree on a pair's order. One that would put a shop beyond these latitudes is the other way round. */
const isInhabited = (latitude: number): boolean => latitude > -60 && latitude < 80;

function parse(text: string): Coordinates | undefined {
  const found = FORMS.map((form) => form.exec(text.replace(/\s+/g, " "))?.groups).find(Boolean);
  if (!found) return undefined;
  const [lat, lng] = [toDegrees(found.lat ?? ""), toDegrees(found.lng ?? "")];
  return !isInhabited(lat) && isInhabited(lng) ? { lat: lng, lng: lat } : { lat, lng };
}

/** A cell that holds both coordinates, perhaps after an address, as Socrata's portals write one. */
export function positionIn(cell: unknown): (Coordinates & { address: string }) | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST || !/\d[.,°]|POINT/.test(cell)) return undefined;
  const { address = "", position = cell.trim() } =
    (!/^\s*(SRID|POINT)/i.test(cell) && AFTER_ADDRESS.exec(cell.trim())?.groups) || {};
  const coordinates = parse(position);
  return coordinates && { ...coordinates, address };
}

/** A bare pair, the other way round. Any other way to write a position states its own order. */
export function reversedPair(cell: unknown): unknown {
  const [, first, second] = (typeof cell === "string" && BARE_PAIR.exec(cell.trim())) || [];
  return first ? `${second} ${first}` : cell;
}

/** The lines above such a position: the street, then "City, ST 94110". */
export function splitAddress(address: string): Partial<Record<"street" | "city" | "state" | "zip", string>> {
  const lines = address.split(/\s*\n\s*/);
  const last =
    lines.length > 1 &&
    /^(?<city>[^,]+),\s*(?<state>[^\d,]+?)\s*(?<zip>\d[\d-]*)?$/.exec(lines.at(-1) ?? "")?.groups;
  return last ? { street: lines.slice(0, -1).join(", "), ...last } : { street: lines.join(", ") };
}

/** The middle of a GeoJSON geometry, or of its first part. Undefined if it has no coordinates. */
export function centreOf(coordinates: unknown): [lng: unknown, lat: unknown] | undefined {
  if (!Array.isArray(coordinates) || coordinates.length === 0) return undefined;
  const [first, second = null] = coordinates as unknown[];
  if (!Array.isArray(first)) return [first, second];
  if (Array.isArray(first[0])) return centreOf(first);
  const middle = (axis: number): number => {
    const values = (coordinates as (number[] | null)[])
      .map((point) => Number(point?.[axis]))
      .sort((a, b) => a - b);
    return Number((((values[0] ?? NaN) + (values.at(-1) ?? NaN)) / 2).toFixed(7));
  };
  return [middle(0), middle(1)];
}
