// Whose the names, emails and phones in a file are. In doubt, they are a person's, and so are kept private.
import { searchText } from "@/lib/platform/search";
import { advised, quoted } from "../report";
import type { Column } from "./column";
import type { Guesses } from "./guesses";
import { mayBeForm } from "./kind-of-file";

/** These name the business again, as in another language. */
const SECOND_NAME = /^(title|display name.*|name [a-z]{2})$/;
const FULL_NAME = /^\p{Lu}[\p{L}.'’-]*,?( \p{Lu}[\p{L}.'’-]*){1,3}$/u;

/** Beside a person's name, an email or phone that does not say whose it is may well be theirs. */
export function guessPeople(guesses: Guesses): void {
  const people = namesOfPeople(guesses).filter(({ words }) => !guesses.isExport && !SECOND_NAME.test(words));
  // Only our own field names say for sure that the person's details have columns of their own.
  const hasPartOfName = guesses.columns.some(
    ({ meaning, header }) => /^contact_\w+name$/.test(meaning?.topic ?? "") && header !== meaning?.topic,
  );
  const isAboutPeople = guesses.isForm || mayBeForm(guesses.columns) || hasPartOfName || people.length > 0;
  guessContact(guesses, "email", "admin_email", isAboutPeople);
  guessContact(guesses, "phone", "contact_phone", isAboutPeople);
  guesses.take("contact_lastname", guesses.about("contact_lastname", "unstated", "person"));
  guesses.take(
    "contact_firstname",
    [...guesses.about("contact_firstname", "unstated", "person"), ...people].slice(0, 1),
  );
}

function guessContact(
  guesses: Guesses,
  field: "email" | "phone",
  inPrivate: "admin_email" | "contact_phone",
  isAboutPeople: boolean,
): void {
  guesses.take(field, isAboutPeople ? guesses.about(field, "business") : guesses.ofBusiness(field));
  guesses.take(inPrivate, guesses.about(inPrivate, "unstated"));
  const doubtful = isAboutPeople ? guesses.about(field, "unstated")[0] : undefined;
  guesses.take(inPrivate, [...guesses.about(field, "person"), ...(doubtful ? [doubtful] : [])].slice(0, 1));
  if (!doubtful || guesses.sources.has(field)) return;
  const summary = `${quoted(doubtful.header)} may be a person's own, so it is not public.`;
  const advice = `To publish it, add column=${field}:${doubtful.header.slice(0, 60).toWellFormed()}.`;
  guesses.warn(field, advised("kept_private", summary, advice));
}

function namesOfPeople(guesses: Guesses): Column[] {
  // Once the business has its name, a bare "Name" is somebody else's.
  const byHeader = guesses.about("name", "person", "unstated");
  if (guesses.isMap) return guesses.about("name", "person");
  const byRole = guesses.about("kind_of_person", "unstated", "business", "person");
  const vague = [...guesses.about("name", "unknown"), ...guesses.about("kind_of_person", "unknown")];
  const isNamed = (column: Column): boolean =>
    (vague.includes(column) && !column.isPublic) || isInEmails(column, guesses);
  return [
    ...byHeader,
    ...byRole.filter((column) => column.holdsNames),
    ...[...guesses.free].filter((column) => column.mostly(FULL_NAME) && isNamed(column)),
  ];
}

/** Whatever its header, "Pat Doe" beside pat@example.org is a person, unless the business is called Pat's. */
function isInEmails(column: Column, guesses: Guesses): boolean {
  const [emails] = guesses.about("email", "unstated");
  if (!emails || (column.meaning && column.meaning.owner !== "unknown")) return false;
  const matches = column.cells.filter((cell, row) => {
    const [mailbox = ""] = searchText(emails.cells[row] ?? "").split("@");
    const business = searchText(...guesses.columnsOf("name").map(({ cells }) => cells[row] ?? ""));
    const words = searchText(cell).match(/\p{L}{3,}/gu);
    return words?.some((word) => mailbox.includes(word) && !business.includes(word));
  });
  return matches.length > emails.values.length / 5;
}
