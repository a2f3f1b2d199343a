/** Where a page ended: the last row's ID, and its sort value when the list is not in ID order. */
export interface Position {
  id: number;
  rank?: number;
}

export interface Paging {
  page: number;
  count: number;
  cursor?: Position | undefined;
}

export interface Page<Item> {
  items: Item[];
  next: Position | undefined;
}

/** One row more than the page holds, which tells whether another page follows. */
export function slice({ page, count }: Paging): { skip: number; take: number } {
  return { skip: page * count, take: count + 1 };
}

export function toPage<Row, Item>(
  rows: Row[],
  { count }: Paging,
  positionOf: (row: Row) => Position,
  present: (row: Row) => Item,
): Page<Item> {
  const last = rows.length > count ? rows[count - 1] : undefined;
  return { items: rows.slice(0, count).map(present), next: last && positionOf(last) };
}

export const bySeq = ({ seq }: { seq: number }): Position => ({ id: seq });
