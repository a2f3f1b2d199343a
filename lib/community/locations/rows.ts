import { hash } from "node:crypto";
import type { Tx } from "@/lib/platform/db/client";
import type { Location } from "@/lib/platform/db/generated/client";
import { FullLocation, LocationFields, PublicLocation } from "./schemas";
import { locationSearchText } from "./search-text";

/** A row that came inside JSON has its time as text. */
export type LocationRow = Omit<Location, "created_at"> & { created_at: Date | string };

const PUBLIC_FIELDS = Object.keys(PublicLocation.shape);
const FULL_FIELDS = Object.keys(FullLocation.shape);
const AUDITED_FIELDS = [...Object.keys(LocationFields.shape), "approval", "review_note", "owner_id"];

/** Every field that the public does not see, as it is when nobody has set it. */
export const BLANK_PRIVATE_FIELDS = {
  ...Object.fromEntries(
    Object.entries(LocationFields.shape)
      .filter(([field]) => !PUBLIC_FIELDS.includes(field))
      .map(([field, schema]) => [field, schema.parse(null)]),
  ),
  owner_id: null,
  review_note: "",
};

export const PRIVATE_VALUES = Object.keys(BLANK_PRIVATE_FIELDS).filter((field) => field !== "owner_id");

const ALIASES: Record<string, string> = { address: "street", latitude: "lat", longitude: "lng" };

/** Fields are copied by name from the schema, so a new column stays private until the schema lists it. */
function pick(row: Record<string, unknown>, fields: string[]): Record<string, unknown> {
  const picked: Record<string, unknown> = {};
  for (const field of fields) picked[field] = row[ALIASES[field] ?? field];
  return picked;
}

export function toPublicLocation(row: LocationRow): PublicLocation {
  return pick(row, PUBLIC_FIELDS) as PublicLocation;
}

export function toFullLocation(row: LocationRow): FullLocation {
  const location = pick(row, FULL_FIELDS) as FullLocation;
  location.created_at = new Date(row.created_at).toISOString();
  return location;
}

export function auditedFields(row: LocationRow): object {
  return pick(row, AUDITED_FIELDS);
}

/** Locations with the same key have the same name, address and city. */
export function matchKey({ name = "", street = "", city = "" }: LocationFields): string {
  const identity = [name, street, city].map((part) => part.normalize().toLowerCase().replace(/\s+/g, " "));
  return hash("sha256", identity.join("\n"), "base64url");
}

/** The columns that are computed from the others. */
export function derivedColumns(location: LocationFields): Pick<Location, "search_text" | "match_key"> {
  return { search_text: locationSearchText(location), match_key: matchKey(location) };
}

/** Holds the row until the transaction ends, so that an edit can't slip between a check and its write. */
export async function lockLocation(tx: Tx, id: number): Promise<Location | null> {
  await tx.$queryRaw`SELECT id FROM locations WHERE id = ${id} FOR UPDATE`;
  return tx.location.findUnique({ where: { id } });
}
