// A file that has only been opened and saved is not an edit, although a spreadsheet rewrites what it takes for
// numbers and dates: 02134 as 2134, 18% as 0.18, 1/2 as 2-Jan.

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const DATE_PART = String.raw`(?:(?:19|20)\d\d|\d\d?|(?:${MONTHS.join("|")})(?:r?uary|ch|il|e|y|ust|t|t?ember|ober)?)`;
const DATE = new RegExp(String.raw`^${DATE_PART}(?:(?:[-/. ]|, )${DATE_PART}){1,2}$`, "i");
const NUMBER =
  /^(?<sign>[-+(])?[$€£]?(?<digits>\d[\d,]*(?:\.\d*)?|\.\d+)(?<exponent>e[-+]?\d+)? ?(?<percent>%)?\)?$/i;
const TIME = /^(?<hours>\d{1,2})(?=[: ])(?::(?<minutes>\d\d))?(?::00)? ?(?<half>[ap]m)?$/i;
const LONGEST = 40;

/** Whether a value is the stored one, less what a file can lose. */
export function isSame(stored: unknown, value: unknown, field = ""): boolean {
  if (stored === value) return true;
  // A spreadsheet keeps 15 digits, and programs disagree on how to round the last.
  if (typeof stored === "number" && typeof value === "number")
    return Math.abs(stored - value) <= Math.max(Math.abs(stored), 1) * 1e-14;
  if (Array.isArray(stored) && Array.isArray(value)) {
    return stored.length === value.length && stored.every((line, index) => isSame(line, value[index]));
  }
  if (typeof stored !== "string" || typeof value !== "string") return false;
  if (isSameText(visible(stored), visible(value)) || stored === `="${value}"`) return true;
  if (stored.length > LONGEST || value.length > LONGEST) return false;
  if (/^(TRUE|FALSE)$/.test(value)) return stored.toUpperCase() === value;
  if (isSameNumber(stored, value)) return true;
  // These are digits in groups, whose order matters.
  if (/phone|zip/.test(field)) return false;
  return isSameDate(stored, value) || (minutesIn(stored) ?? NaN) === minutesIn(value);
}

const visible = (text: string): string => text.replaceAll("\ufeff", "").replace(/\r\n?/g, "\n");

/** A file in a code page has ? for each letter that the page lacks, and one or two for an emoji. */
function isSameText(stored: string, value: string): boolean {
  if (stored === value || !value.includes("?")) return stored === value;
  const fits = (before: string[], after: string[]): boolean =>
    before.length === after.length &&
    before.every((one, n) => one === after[n] || (one > "~" && after[n] === "?"));
  return fits([...stored], [...value]) || fits(stored.split(""), value.split(""));
}

function numberIn(text: string): number {
  const { sign = "", digits = "x", exponent = "", percent } = NUMBER.exec(text)?.groups ?? {};
  return (Number(digits.replaceAll(",", "") + exponent) * (/[-(]/.test(sign) ? -1 : 1)) / (percent ? 100 : 1);
}

function isSameNumber(stored: string, value: string): boolean {
  // A spreadsheet adds no leading zero, plus sign or unit, so those are someone's edit.
  if (
    /^(0\d|\+)/.test(value) ||
    ["%", "$", "€", "£"].some((unit) => value.includes(unit) && !stored.includes(unit))
  )
    return false;
  const shownDigits = /^\d\.?(\d*)E\+/.exec(value)?.[1]?.length ?? 14;
  const [before, after] = [stored, value].map((text) =>
    numberIn(text).toPrecision(Math.min(shownDigits + 1, 15)),
  );
  return before === after && before !== "NaN";
}

function isSameDate(stored: string, value: string): boolean {
  if (!DATE.test(stored) || !DATE.test(value)) return false;
  const shape = (text: string): string => text.replace(/\d/g, "0");
  const partsOf = (text: string): number[] =>
    (text.toLowerCase().match(/\d+|[a-z]+/g) ?? []).map(
      (part) => MONTHS.indexOf(part.slice(0, 3)) + 1 || Number(part) % 100,
    );
  // Two numbers alone, or the same form with its numbers changed, are someone's edit.
  const left = partsOf(value);
  if (shape(stored) === shape(value) || (left.length < 3 && !/[a-z]/i.test(value))) return false;
  return partsOf(stored).every((part) => left.includes(part) && left.splice(left.indexOf(part), 1));
}

function minutesIn(text: string): number | undefined {
  const { hours, minutes = 0, half } = TIME.exec(text)?.groups ?? {};
  if (hours === undefined) return undefined;
  return (half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)) * 60 + Number(minutes);
}
