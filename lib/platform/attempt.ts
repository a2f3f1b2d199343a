/** Undefined if `parse` throws. Its error is dropped on purpose: it can quote the input, which may be a secret. */
export function attempt<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch {
    return undefined;
  }
}
