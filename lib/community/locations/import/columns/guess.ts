// Which columns hold which field, when nobody has said. In doubt, a column is kept private or left out.
import { IMPORT_FIELDS, type ImportField } from "../schemas";
import { type Column, fullerFirst } from "./column";
import { guessAddress, warnOfUnreadAddress } from "./guess-address";
import { guessName } from "./guess-name";
import { guessPeople } from "./guess-people";
import { guessPosition } from "./guess-position";
import { Guesses } from "./guesses";
import type { Source } from "./source";

const GUESSED_APART = ["name", "type", "street", "email", "phone", "lat", "lng", "revision"];

/** A "Location description" says where it is, and an "Approved" of dates says when. */
function isAsNamed(column: Column): boolean {
  if (column.meaning?.topic === "description") return !/\b(location|site|addr)/.test(column.words);
  return column.words !== "approved" || !column.mostly(/\d\d/);
}

export function guessColumns(columns: Column[], chosen: Map<ImportField, Source>): Guesses {
  const guesses = new Guesses(columns, chosen);
  guessName(guesses);
  guessPeople(guesses);
  guessAddress(guesses);
  guessPosition(guesses);

  // In OpenStreetMap, `shop` holds the type where `amenity` is blank.
  const shop = guesses
    .about("kind_of_business", "unstated")
    .find((one) => one.words === "shop" && one.values.length > 0 && !one.holdsNames);
  const types = guesses.ofBusiness("type").filter((one) => !one.mostly(/^(node|way|relation)$/));
  if (guesses.take("type", types)) guesses.add("type", shop, "|");
  else if (shop) guesses.take("type", [shop]);
  // Where both are as full, "Website" is surer than "Store link".
  const sites = guesses
    .ofBusiness("website")
    .sort((a, b) => fullerFirst(a, b) || (a.meaning?.rank ?? 0) - (b.meaning?.rank ?? 0));
  guesses.take("website", sites);
  for (const field of IMPORT_FIELDS)
    if (!GUESSED_APART.includes(field)) guesses.take(field, guesses.ofBusiness(field).filter(isAsNamed));
  if (guesses.sources.has("sfluv_id")) guesses.take("revision", guesses.ofBusiness("revision"));
  // "Source Zipcode" says too much to be sure of, but its values and the lack of a rival settle it.
  const zips = guesses
    .about("zip", "unknown")
    .filter((one) => one.isPublic && one.mostly(/^\d{5}(-\d{4})?$/));
  if (zips.length === 1) guesses.take("zip", zips);
  warnOfUnreadAddress(guesses);
  return guesses;
}
