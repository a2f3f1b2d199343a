// The first release took each field from one column, by these headers alone. Knowing what it made of a row lets us
// find the location that it stored, and correct it instead of adding a second.
import type { ImportField } from "../schemas";
import { simplify, type Source } from "./source";

const HEADERS = {
  name: "business name,dba name,dba,merchant name,store name,shop name,restaurant name,location name,company name,name,title,business,merchant,company,store,shop,restaurant,venue,nombre,nom",
  street:
    "street,address,street address,address 1,address line 1,business address,full address,formatted address,addr street,addr,adresse,direccion,strasse,location",
  city: "city,town,locality,business city,addr city,ciudad,ville,stadt",
  phone: "phone,phone number,telephone,tel,business phone,business phone number,telefon,telefono",
  email: "email,email address",
};

export type EarlierField = keyof typeof HEADERS;

/** The column that it read for each of these fields. Empty if it read them all as we do now. */
export function earlierColumns(
  headers: string[],
  sources: Map<ImportField, Source>,
  chosen: Set<string>,
): Map<EarlierField, number> {
  const simple = headers.map(simplify);
  const columns = new Map<EarlierField, number>();
  let differs = false;
  for (const [field, names] of Object.entries(HEADERS) as [EarlierField, string][]) {
    const [now, more] = sources.get(field) ?? [];
    const usual = names
      .split(",")
      .map((name) => simple.indexOf(simplify(name)))
      .find((index) => index >= 0);
    const column = chosen.has(field) && !more ? now?.column : usual;
    if (column !== undefined) columns.set(field, column);
    differs ||=
      column !== now?.column ||
      more !== undefined ||
      (field === "street" && sources.get("position")?.[0]?.column === column);
  }
  return differs ? columns : new Map();
}
