// Unicode has no decomposition for these, but people type them without the stroke or curl.
const PLAIN_FORMS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ł: "l",
  ı: "i",
  ς: "σ",
  "‘": "'",
  "’": "'",
};
const HAS_PLAIN_FORM = new RegExp(`[${Object.keys(PLAIN_FORMS).join("")}]`, "g");

/** Drops case and accents here rather than in SQL, so that results don't depend on the database's locale. */
function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(HAS_PLAIN_FORM, (letter) => PLAIN_FORMS[letter] ?? letter)
    .replace(/\s+/g, " ")
    .trim();
}

/** The value of a `search_text` column. */
export function searchText(...fields: string[]): string {
  return fields.map(fold).filter(Boolean).join("\n");
}

/** A search as plain text for LIKE. Prisma's `contains` does not escape wildcards. */
export function searchTerm(search: string): string {
  return fold(search).replace(/[\\%_]/g, "\\$&");
}
