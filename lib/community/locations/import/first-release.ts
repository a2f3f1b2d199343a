// The first release took each field from one column, by its header alone. Knowing what it made of a row lets us find
// the location that it stored, and correct it instead of adding a second.
import type { Tx } from "@/lib/platform/db/client";
import type { Location } from "@/lib/platform/db/generated/client";
import { textOf } from "./columns/column";
import type { Mapping } from "./columns/map";
import { simplify } from "./columns/source";
import type { Row } from "./formats/table";
import { keyOf, type Match, matchStored, SAME_SPOT_DEGREES } from "./match";
import type { Plan } from "./plan";
import { warn } from "./report";
import { isSame } from "./retyped";
import type { ColumnChoice, ImportReport } from "./schemas";
import { type Entry, readEntry } from "./values";

const HEADERS = {
  name: "business name,dba name,dba,merchant name,store name,shop name,restaurant name,location name,company name,name,title,business,merchant,company,store,shop,restaurant,venue,nombre,nom",
  street:
    "street,address,street address,address 1,address line 1,business address,full address,formatted address,addr street,addr,adresse,direccion,strasse,location",
  city: "city,town,locality,business city,addr city,ciudad,ville,stadt",
  phone: "phone,phone number,telephone,tel,business phone,business phone number,telefon,telefono",
  email: "email,email address",
};
type Field = keyof typeof HEADERS;

export interface TwiceRead extends Entry {
  /** What the first release would have made of the row, if it would read this file differently. */
  earlier?: Partial<Record<Field, string>>;
}

/** Reads each row as we do now, and as that release did. */
export function twiceReader(
  mapping: Mapping,
  choices: ColumnChoice[],
  report: ImportReport,
): (line: Row) => TwiceRead | undefined {
  const simple = report.headers.map(simplify);
  const columns: [Field, number][] = [];
  let differs = false;
  for (const [field, names] of Object.entries(HEADERS) as [Field, string][]) {
    const [now, more] = mapping.sources.get(field) ?? [];
    const usual = names
      .split(",")
      .map((name) => simple.indexOf(simplify(name)))
      .find((index) => index >= 0);
    const column = choices.some((choice) => choice.field === field) && !more ? now?.column : usual;
    if (column !== undefined) columns.push([field, column]);
    differs ||=
      column !== now?.column ||
      more !== undefined ||
      (field === "street" && mapping.sources.get("position")?.[0]?.column === column);
  }
  return (line) => {
    const entry: TwiceRead | undefined = readEntry(line, mapping, report);
    if (entry && differs)
      entry.earlier = Object.fromEntries(columns.map(([field, n]) => [field, textOf(line.cells[n])]));
    return entry;
  };
}

/** By row, the location that it would have made of each row that is new, unless one of `fileKeys` names that as it is. */
export async function findMisread(
  tx: Tx,
  matches: (Match & TwiceRead)[],
  fileKeys: Set<unknown>,
  lock: boolean,
): Promise<Map<number, Location | undefined>> {
  const asEarlier = matches.flatMap(({ row, stored, earlier }) =>
    stored || !earlier || fileKeys.has(keyOf(earlier)) ? [] : { row, id: undefined, fields: earlier },
  );
  const found = asEarlier.length > 0 ? await matchStored(tx, asEarlier, lock) : [];
  return new Map(found.map(({ row, stored }) => [row, stored]));
}

/** Points a row at the location that was misread from it, if it safely can, and takes back what that exposed. */
export function corrected(match: Match & TwiceRead, misread: Location | undefined, plan: Plan): Match {
  const { row, key, earlier, fields } = match;
  let { stored } = match;
  if (misread && !plan.hasKey(key)) {
    const message = `Is new. An earlier import may have stored it as location ${misread.id}, under another name or address. Check that one.`;
    if (!plan.hasLocation(misread.id) && isSamePlace(match, misread)) stored = misread;
    else warn(plan.report, { row, field: "row", message });
  }
  if (!stored || !earlier || stored.owner_id !== null) return match;
  // That release may have published a column that is no longer read as public.
  const exposed = (["phone", "email"] as const).filter(
    (field) => stored[field] && stored[field] === earlier[field],
  );
  const blanks = Object.fromEntries(exposed.map((field) => [field, ""]));
  return { ...match, stored, fields: { ...blanks, ...fields } };
}

/** It may instead be another branch on the same street, so nothing else that both say may differ. */
function isSamePlace({ fields, earlier }: TwiceRead, stored: Location): boolean {
  const isNear = (axis: "lat" | "lng"): boolean =>
    Math.abs((fields[axis] ?? NaN) - (stored[axis] ?? NaN)) < SAME_SPOT_DEGREES;
  const movedAway =
    typeof fields.lat === "number" && stored.lat !== null && !(isNear("lat") && isNear("lng"));
  const differs = (stays: string, given: string | undefined): boolean =>
    Boolean(stays && given && !isSame(stays, given, "phone"));
  return (
    stored.owner_id === null &&
    !movedAway &&
    !differs(stored.zip, fields.zip) &&
    !differs(stored.phone, earlier?.phone)
  );
}
