import { searchText } from "@/lib/platform/search";
import { quoted } from "../report";
import type { Column } from "./column";
import type { Guesses } from "./guesses";

/** Beside "Name", these say where a business is, or of what kind. */
const WHEREABOUTS = /^(site|place|market|premises?|facility)( name)?$/;
const OWNS_SHOPS = /company|organi[sz]ation|entreprise|empresa|firma/;

/** The name that it trades under, else the one that it is registered under. */
export function guessName(guesses: Guesses): void {
  const best = likeliestNames(guesses);
  const [trading, ...others] = guesses.ofBusiness("trading_name");
  if (trading && guesses.take("name", [trading]))
    for (const fallback of [...others, best[0]]) guesses.add("name", fallback, "|");
  else guesses.take("name", best);
}

function likeliestNames(guesses: Guesses): Column[] {
  const kinds = guesses.about("kind_of_business", "unstated");
  const stated = [...guesses.about("name", "business"), ...kinds.filter((one) => one.holdsNames)].sort(
    (a, b) => Number(OWNS_SHOPS.test(a.words)) - Number(OWNS_SHOPS.test(b.words)),
  );
  const plain = guesses.about("name", "unstated");
  const [bare] = plain;
  if (!bare || isPersons(bare, guesses))
    return [stated, guesses.ofBusiness("legal_name"), kinds].find((some) => some.length > 0) ?? [];

  const rivals = stated.filter(
    (one) => !WHEREABOUTS.test(one.words) && !/\w\.\w/.test(one.header) && isAsVaried(one, bare),
  );
  if (!rivals[0] || guesses.isMap) return plain;
  guesses.warn(
    "name",
    `${quoted(rivals[0].header)} was taken for the business's name, and not ${quoted(bare.header)}.`,
  );
  return rivals;
}

/** A column of ticks, kinds or stray tags has far fewer different values than one of names. */
function isAsVaried(one: Column, other: Column): boolean {
  return new Set(one.values).size >= new Set(other.values).size * 0.6;
}

/** Whether a bare "Name" is a person's: on a form, as half of their name, or as what their email starts with. */
function isPersons(bare: Column, guesses: Guesses): boolean {
  if (guesses.isForm) return true;
  const [half, otherHalf] = guesses.columns.filter(({ meaning }) =>
    /^contact_\w+name$/.test(meaning?.topic ?? ""),
  );
  if (half && !otherHalf && Math.abs(half.index - bare.index) === 1 && !bare.mostly(/ /)) return true;

  // A shop's email can start with its name too, so this counts only beside another name, like "Farm name".
  const hasRival = guesses.about("name", "unknown").some((one) => one.isPublic && isAsVaried(one, bare));
  const [emails] = guesses.about("email", "unstated");
  const matches = bare.cells.filter((cell, row) => {
    const [first] = /^\p{L}{3,}(?= \p{L}+$)/u.exec(searchText(cell)) ?? [];
    return first && searchText(emails?.cells[row] ?? "").startsWith(first);
  });
  return hasRival && matches.length > bare.values.length / 2;
}
