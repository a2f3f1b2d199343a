export function isDid(value: unknown): value is string {
  return typeof value === "string" && /^did:[\x21-\x7e]{1,251}$/.test(value);
}
