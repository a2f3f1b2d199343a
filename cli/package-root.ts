import { join } from "node:path";

/** A path inside the checkout or installed package. Both cli/ and the bundle in dist/ are one level down. */
export function inPackage(...parts: string[]): string {
  return join(import.meta.dirname, "..", ...parts);
}
