import { searchText } from "@/lib/search";
import { quoted, refusal, warn } from "./report";
import {
  type ColumnChoice,
  IMPORT_FIELDS,
  type ImportField,
  type ImportReport,
  type RowNote,
} from "./schemas";

/** The position of each field's column. */
export type Mapping = Map<ImportField, number>;

// Best first. A field's own name comes before these, unless it is listed among them.
const OTHER_HEADERS: Partial<Record<ImportField, string>> = {
  name: "business name, dba name, dba, merchant name, store name, shop name, restaurant name, location name, company name, name, title, business, merchant, company, store, shop, restaurant, venue, nombre, nom",
  description: "about, summary",
  type: "category, business type, amenity",
  street:
    "address, street address, address 1, address line 1, business address, full address, formatted address, addr street, addr, adresse, direccion, strasse, location",
  city: "town, locality, business city, addr city, ciudad, ville, stadt",
  state: "province, region, business state, addr state",
  zip: "zip code, postal code, postcode, postal, business postal code, addr postcode, plz",
  lat: "latitude, business latitude",
  lng: "longitude, lon, long, business longitude",
  phone: "phone number, telephone, tel, business phone, business phone number, telefon, telefono",
  email: "email address",
  website: "url, web, homepage, website url, details url",
  image_url: "image, photo, photo url, logo",
  maps_page: "maps url, google maps, google maps url",
  google_id: "google place id, place id",
  opening_hours: "hours, business hours, opening times",
  contact_firstname: "first name",
  contact_lastname: "last name",
};

const simplify = (header: string): string => searchText(header.slice(0, 200)).replace(/[^\p{L}\p{N}]/gu, "");

const KNOWN = new Map(
  IMPORT_FIELDS.flatMap((field) =>
    [field, ...(OTHER_HEADERS[field]?.split(",") ?? [])].map(
      (header, rank) => [simplify(header), { field, rank }] as const,
    ),
  ),
);

/** How many fields these cells would name, if they were the header. */
export function fieldsNamed(cells: string[], choices: ColumnChoice[]): number {
  const chosen = new Map(choices.map(({ field, header }) => [simplify(header), field]));
  const names = cells.map(simplify).filter(Boolean);
  return new Set(names.flatMap((name) => chosen.get(name) ?? KNOWN.get(name)?.field ?? [])).size;
}

/** Gives each column a name of its own, so that any of them can be chosen. */
function distinct(cells: string[]): string[] {
  const headers = new Set<string>();
  for (const [index, cell] of cells.entries()) {
    const base = cell.slice(0, 200).toWellFormed().replace(/\s+/g, " ").trim() || `(column ${index + 1})`;
    let header = base;
    while (headers.has(header)) header += ` (column ${index + 1})`;
    headers.add(header);
  }
  return [...headers];
}

/** Fills in the report's columns, and refuses the file if they can't give a location. */
export function mapColumns(cells: string[], choices: ColumnChoice[], report: ImportReport): Mapping {
  const headers = distinct(cells);
  const found = `The headers are: ${headers.slice(0, 50).map(quoted).join(", ")}.`;
  const mapping: Mapping = new Map();
  const errors: RowNote[] = [];
  const fail = (field: string, message: string): number => errors.push({ row: null, field, message });

  for (const { field, header } of choices.filter((choice) => choice.header)) {
    const exact = headers.indexOf(header);
    const index = exact < 0 ? headers.findIndex((other) => simplify(other) === simplify(header)) : exact;
    if (index < 0) fail(field, `No column is called ${quoted(header)}. ${found}`);
    else mapping.set(field, index);
  }

  const taken = new Set(mapping.values());
  const candidates = cells
    .flatMap((cell, index) => {
      const known = KNOWN.get(simplify(cell));
      return known && !taken.has(index) ? { ...known, index, header: quoted(headers[index] ?? "") } : [];
    })
    .sort((a, b) => a.rank - b.rank);
  for (const field of IMPORT_FIELDS.filter((name) => !choices.some((choice) => choice.field === name))) {
    const [best, next] = candidates.filter((candidate) => candidate.field === field);
    if (best) mapping.set(field, best.index);
    if (!best || !next) continue;
    const both = `Both ${best.header} and ${next.header} could be the ${field}.`;
    if (best.rank === next.rank) fail(field, `${both} Choose one with column=${field}:Header.`);
    else warn(report, { row: null, field, message: `${both} The first was used.` });
  }

  for (const [field, label] of [["name", "name"] as const, ["street", "address"] as const]) {
    if (mapping.has(field) || mapping.has("sfluv_id") || errors.some((error) => error.field === field))
      continue;
    fail(field, `No column holds the ${label}. ${found} Choose one with column=${label}:Header.`);
  }

  const used = new Set(mapping.values());
  report.headers = headers;
  report.columns = Object.fromEntries([...mapping].map(([field, index]) => [field, headers[index] ?? ""]));
  report.ignored_columns = headers.filter((_, index) => !used.has(index));
  if (errors[0]) throw refusal({ ...report, errors }, errors[0].message);
  return mapping;
}
