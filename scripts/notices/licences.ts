import { createHash } from "node:crypto";
import { CommandError } from "@/server/errors";
import { label, type Shipped } from "./inventory";

export interface Review {
  /** An SPDX expression, or the name of a licence that has none. */
  licence: string;
  /** For a package whose licence file is not installed. */
  copyright?: string;
  /** What the terms ask of an operator. It heads the notices. */
  notice?: string;
}

export type Licensed = Shipped & Review;

const PERMISSIVE = new Set([
  ...["0BSD", "Apache-2.0", "BlueOak-1.0.0", "BSD-2-Clause", "BSD-3-Clause", "CC0-1.0"],
  ...["ISC", "MIT", "MIT-0", "Unlicense", "Zlib"],
]);

/** Whether an SPDX expression can be met with permissive licences alone. Anything else is not. */
export function isPermissive(expression: string): boolean {
  const group = /\(([^()]*)\)/.exec(expression);
  if (group)
    return isPermissive(expression.replace(group[0], isPermissive(group[1] ?? "") ? "MIT" : "other"));
  return expression.split(" OR ").some((choice) => choice.split(" AND ").every((id) => PERMISSIVE.has(id)));
}

/** A review is of a text, so that new terms need a new one. With no text, it is of one version. */
export function reviewKey(shipped: Shipped): string {
  if (shipped.texts.length === 0) return label(shipped);
  const terms = JSON.stringify([shipped.declared, shipped.texts]);
  return `text:${createHash("sha256").update(terms).digest("hex").slice(0, 16)}`;
}

/** Gives each package its licence, or fails with all those whose terms nobody has read. */
export function checkLicences(inventory: Shipped[], reviews: Record<string, Review>): Licensed[] {
  const licensed: Licensed[] = [];
  const unread: string[] = [];
  for (const shipped of inventory) {
    const { declared } = shipped;
    const review = declared && isPermissive(declared) ? { licence: declared } : reviews[reviewKey(shipped)];
    if (review) licensed.push({ ...shipped, ...review });
    else unread.push(`  ${label(shipped)} (${declared ?? "no licence known"}): "${reviewKey(shipped)}"`);
  }
  if (unread.length === 0) return licensed;
  throw new CommandError(
    [
      "The build holds packages whose licence is not permissive, or not known:",
      ...unread,
      "Read their terms and add the quoted keys to scripts/notices/reviewed.ts.",
      'Put anything that an operator must do under "Third-party software" in docs/deployment.md.',
    ].join("\n"),
  );
}
