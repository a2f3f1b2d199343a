/** False for nothing, for blank text, and for an empty list or object. `false` and 0 are values. */
export function holdsValue(cell: unknown): boolean {
  if (cell === undefined || cell === null) return false;
  if (typeof cell === "string") return cell.trim() !== "";
  return typeof cell !== "object" || Object.keys(cell).length > 0;
}
