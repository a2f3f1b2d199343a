// The one search of locations and users. The page and PostgreSQL run the same regular expressions on the same text.
import { searchText } from "./search";

/**
 * What is dropped from both the search and the text. Signs that carry meaning, like % and @, stay.
 * The search indexes hold a copy, so a change here needs a migration.
 */
export const PUNCTUATION =
  "[-!\"#&'()+,./:;?`\\u00a1\\u00ab\\u00b7\\u00bb\\u00bf\\u02b9-\\u02bf\\u0300-\\u036f\\u2010-\\u2027\\u3001\\u3002\\u30fb]";
// eslint-disable-next-line no-misleading-character-class -- Each accent is meant to match by itself.
const ANY_PUNCTUATION = new RegExp(PUNCTUATION, "g");

// prettier-ignore
const SAME_WORDS = [
  "street st", "saint st", "avenue ave av", "boulevard blvd", "road rd", "drive dr", "lane ln", "court ct", "place pl",
  "square sq", "terrace ter", "highway hwy", "parkway pkwy", "circle cir", "alley aly", "plaza plz", "way wy",
  "mount mt", "fort ft", "suite ste", "apartment apt", "floor fl", "building bldg", "center centre ctr",
  "north n", "south s", "east e", "west w", "northeast ne", "northwest nw", "southeast se", "southwest sw",
  "first 1st", "second 2nd", "third 3rd", "fourth 4th", "fifth 5th", "sixth 6th", "seventh 7th", "eighth 8th",
  "ninth 9th", "tenth 10th",
].map((words) => words.split(" "));

const FILLERS = ["and", "the"];
const PHONE = /^\+?(?:[ ()./-]*\d){7,15}$/;
/** Enough for a name and a whole address. Each one is more work for the database. */
const MAX_WORDS = 12;

const escaped = (text: string): string => text.replace(/[\\^$*|[\]{}]/g, "\\$&");
const partsOf = (text: string): string[] => text.split(ANY_PUNCTUATION).filter(Boolean).map(escaped);
const whole = (words: string): string => `(^|[ \n])${words}([ \n]|$)`;

/** A word is found anywhere as it was typed, and as a whole word in its other spellings. */
function patternFor(word: string): string {
  const parts = partsOf(word);
  const bare = parts.join("");
  const others = SAME_WORDS.filter((words) => words.includes(bare)).flat();
  const initials = /^[a-z]{2,3}$/.test(bare) && others.length === 0 ? [[...bare].join(" +")] : [];
  return [
    parts.join(word.includes("&") ? "( *| and )" : " *"),
    ...[...others, ...initials].filter((other) => !other.includes(bare)).map(whole),
  ].join("|");
}

/** A text must match each of these. There are none for a search that is all punctuation. */
export function wordPatterns(search: string): string[] {
  const text = searchText(search);
  if (PHONE.test(text)) {
    // A stored number may lack the country code, or have one in place of a leading zero.
    const national = text.replace(/\D/g, "").slice(-10).replace(/^0/, "");
    return [`${national}|${text.replace(ANY_PUNCTUATION, "")}`];
  }
  const words = [...new Set(text.split(/[ ,]/))].filter((word) => partsOf(word).length > 0);
  const telling = words.filter((word) => !FILLERS.includes(word));
  // A longer word rules out more rows.
  const longestFirst = (telling.length > 0 ? telling : words).sort((a, b) => b.length - a.length);
  return longestFirst.slice(0, MAX_WORDS).map(patternFor);
}

/** Tells whether a `searchText` holds every word of the search, in any order. */
export function wordMatcher(search: string): (text: string) => boolean {
  const patterns = wordPatterns(search).map((pattern) => new RegExp(pattern));
  const literal = searchText(search);
  if (patterns.length === 0) return (text) => text.includes(literal);
  return (text) => {
    const bare = text.replace(ANY_PUNCTUATION, "");
    return patterns.every((pattern) => pattern.test(bare));
  };
}
