// Any bytes can be read as Windows-1252. This tells whether the result looks like a Western language.

// Western text has no long runs of accented letters, no unassigned bytes, and no symbols or odd capitals within a word.
const NEVER = /[À-ÿ]{4}|\ufffd|[a-z][ŽŸŠŒ]|[ƒˆ˜‡‰]|[a-zÀ-ÿ][†‹›¹³¼¾¥£¤¦§¨¬¯±¸¿‚„][a-zÀ-ÿ]/;

/** With the ASCII signs that Big5, GBK and Shift-JIS use as a character's second byte. */
const WORD = /(?:[A-Za-z\x80-\uffff]|(?<=[\x80-\uffff])[@[^_`{}~])+/g;
const NOT_ASCII = /[\x80-\uffff]/;
const PUNCTUATION = /^[„‚‹¡¿]+|›$|[‘’“”«»–—…•\xa0\xad]|(?<=[a-z])[´·](?=[a-z])/gi;
const LETTER = "[A-Za-zÀ-ÖØ-öø-ÿŠšŽžŒœŸ]";
const PLAUSIBLE = new RegExp(
  `^(?:${[
    `[©µ°]?(?=.*[A-Za-z])${LETTER}+[®™©°ºª²´€£]?`,
    // A word of one letter, a sign by itself, a price band, or a unit.
    "[àáåèéêíóôöøÀÁÅÈÉÍÓÔÖØ]?",
    "[©®™°ºª§·×±½¼¾²¢†´]",
    "€+|£+|¥",
    "m³",
  ].join("|")})$`,
);
/** Three accents in a row, a capital in the wrong place, or Czech's ě and ř. */
const MISSPELT = /[À-ÿ]{3}|[a-zà-ÿ][À-Þ]|^[ß-ÿ][A-Z]|[A-ZÀ-Þ]{2}[à-ÿ]|ì[a-z]|ø[áí]/;
const DENSE = /[^\0-\x7f\xa0]{4}/;
/** Turkish's ı, ş and ğ come out as Icelandic letters, but without the accents that Icelandic is full of. */
const isTurkish = (text: string): boolean =>
  (text.match(/[ýþðÝÞÐ]/g) ?? []).length > 2 && !/[áíóúæ]/i.test(text);

function isPlausible(word: string): boolean {
  if (DENSE.test(word) && !/[A-Za-z]{2}|^(.)\1+$/.test(word)) return false;
  return word
    .split(PUNCTUATION)
    .every((part) => !NOT_ASCII.test(part) || (PLAUSIBLE.test(part) && !MISSPELT.test(part)));
}

/** A line that shows the text to be in another encoding. A few odd words among many good ones do not. */
export function garbledLine(lines: string[]): string | undefined {
  const words = lines.flatMap((line) =>
    (line.match(WORD) ?? []).filter((word) => NOT_ASCII.test(word)).map((word) => ({ line, word })),
  );
  const odd = isTurkish(lines.join()) ? words : words.filter(({ word }) => !isPlausible(word));
  return lines.find((line) => NEVER.test(line)) ?? (odd.length * 3 > words.length ? odd[0]?.line : undefined);
}
