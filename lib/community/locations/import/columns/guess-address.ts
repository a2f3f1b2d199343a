import { advised, quoted } from "../report";
import type { Column } from "./column";
import type { Guesses } from "./guesses";

/** Emails, links, wallets and IP addresses go by that name too. */
const NOT_AN_ADDRESS = /^[^\s@]+@\S+$|^https?:|^0x\w+$|^[\d.:a-f]{7,}$/;
const ADDRESS_WORD =
  /\b(street|address|addr|adresse|strasse|direccion|floor|zusatz|direction)\b(?!.*(country|borough|type))/;
const HOUSE_NUMBER = /^\d[\w\s./-]{0,9}$/;
const BARE_NUMBER_HEADER = /^(house|building|bldg|number|numero|no|nr)$/;
const HAS_ITS_NUMBER = /^\d+\w? \D{7}|\d\w?$/;
const NUMBER_FOLLOWS =
  /(stra(ß|ss)e|str\.?|weg|platz|allee|gasse|damm|straat|laan|gatan|vej)$|^(calle|avenida|via|viale|piazza|rua)\b/i;

/** The street, with any number, direction, suffix and unit that have columns of their own. */
export function guessAddress(guesses: Guesses): void {
  const street = guesses.take("street", streetColumns(guesses));
  if (!street || guesses.isExport) return;
  setAsideOtherAddresses(guesses, street);
  if (guesses.isForm && street.meaning?.owner === "unstated")
    guesses.warn("street", `On a form, ${quoted(street.header)} may be a home. Check it before you approve.`);
  const parts = (topic: "number" | "direction" | "suffix" | "unit"): Column[] =>
    guesses.ofBusiness(topic).filter((part) => !holds(street, part));

  const number = parts("number").find((column) => isHouseNumber(column, street));
  if (number) {
    guesses.add("street", parts("direction")[0], "+", "first");
    guesses.add("street", parts("suffix")[0], "+");
    const follows = /strasse|straat|calle|direccion/.test(street.words) || street.mostly(NUMBER_FOLLOWS);
    guesses.add("street", number, "+", follows ? "last" : "first");
  }
  for (const unit of parts("unit")) guesses.add("street", unit, ",");
}

/** In "Address, Apt, City, Business address", the first three are somebody's home. */
function setAsideOtherAddresses(guesses: Guesses, street: Column): void {
  const bare = street.meaning?.owner === "business" ? guesses.about("street", "unstated") : [];
  for (const other of [...bare, ...guesses.about("street", "person")]) {
    if (other.values.length === 0 || holds(other, street) || holds(street, other)) continue;
    guesses.free.delete(other);
    for (const part of guesses.columns.slice(other.index + 1)) {
      if (
        part.meaning?.owner !== "unstated" ||
        !["unit", "city", "state", "zip"].includes(part.meaning.topic)
      )
        break;
      guesses.free.delete(part);
    }
  }
}

/** No list of headers is complete, so a column that may hold more of the address is named, and not dropped silently. */
export function warnOfUnreadAddress(guesses: Guesses): void {
  const read = guesses.columnsOf("street");
  if (guesses.isExport || read.length === 0) return;
  const lacksNumbers = !read.some((part) => part.mostly(/\d/));
  const mayBePart = (column: Column): boolean =>
    (ADDRESS_WORD.test(column.words) && !column.mostly(NOT_AN_ADDRESS) && !column.holdsOnlyPositions) ||
    (column.mostly(HOUSE_NUMBER) &&
      [
        lacksNumbers,
        column.meaning?.topic === "number",
        read.some((part) => areNeighbours(part, column)),
      ].filter(Boolean).length >= 2);
  const unread = [...guesses.free].filter(
    (column) =>
      column.isPublic &&
      column.values.length > 0 &&
      mayBePart(column) &&
      !read.some((part) => holds(part, column) || holds(column, part)),
  );
  if (unread.length === 0) return;
  const names = unread.slice(0, 5).map(({ header }) => quoted(header));
  const summary = `Part of the address may be in ${names.join(" or ")}, which was not read.`;
  const advice = "Join columns like this: column=address:Number + Street, Unit.";
  guesses.warn("street", advised("address_unread", summary, advice));
}

const areNeighbours = (a: Column, b: Column): boolean => Math.abs(a.index - b.index) === 1;

/** Whether most rows of `whole` already say what `part` says. */
function holds(whole: Column, part: Column): boolean {
  const spaced = (cell = ""): string => ` ${cell.replaceAll(",", " ")} `;
  const repeated = part.cells.filter((cell, row) => cell && spaced(whole.cells[row]).includes(spaced(cell)));
  return repeated.length > part.values.length / 2;
}

function streetColumns(guesses: Guesses): Column[] {
  const isAddress = (column: Column): boolean => guesses.isExport || !column.mostly(NOT_AN_ADDRESS);
  const all = guesses.ofBusiness("street").filter(isAddress);
  const named = all.filter((one) => all.every((other) => one.values.length >= other.values.length / 2));
  // Of "Street" and "Address", the one with the numbers is the whole address.
  const [best] = named.sort((a, b) => Number(b.mostly(/\d/)) - Number(a.mostly(/\d/)));
  // Bare numbers, or a header that a shapefile cut short and numbered, are one part of an address. We ask for the rest.
  const hasRival = guesses.columns.filter(({ meaning }) => meaning?.topic === "street").length > 1;
  if (best) return hasRival && (best.mostly(/^\P{L}+$/u) || /__\d/.test(best.header)) ? [] : named;
  const vague = [
    ...guesses
      .about("street", "unknown")
      .filter((column) => column.isPublic && column.mostly(/\d/) && column.mostly(/\p{L}{2}/u)),
    ...guesses.about("place", "unstated"),
  ];
  return vague.filter(isAddress).slice(0, 1);
}

/** A bare "No." is more often a row's number, unless it stands beside a street that has none. */
function isHouseNumber(column: Column, street: Column): boolean {
  if (column.values.length > 0 && !column.mostly(HOUSE_NUMBER)) return false;
  if (!BARE_NUMBER_HEADER.test(column.words)) return true;
  const countsRows =
    column.values.length > 2 && column.values.every((value, row) => Number(value) === row + 1);
  return areNeighbours(column, street) && !countsRows && !street.mostly(HAS_ITS_NUMBER);
}
