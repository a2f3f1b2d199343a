import { accessSync, constants } from "node:fs";
import { findUnsatisfied } from "./install.mjs";
import { isCurrent } from "./stamp.mjs";

const OUTPUTS = ["lib/platform/db/generated", "dist", ".next", "dist/site"];

/** Why the app can't be served as it is, or undefined if it can. This only reads. */
export function whyNotBuilt(root) {
  const stale = OUTPUTS.find((output) => !isCurrent(root, output));
  if (stale) return `${stale} is missing or out of date`;
  const unsatisfied = findUnsatisfied(root, { mayBePruned: true });
  return unsatisfied && `${unsatisfied} does not match package-lock.json`;
}

export function isWritable(folder) {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
