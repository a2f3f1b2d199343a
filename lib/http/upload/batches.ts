const BATCH_ROWS = 500;
const BATCH_CHARACTERS = 400_000;

/** Groups small enough that one statement ends well within the pool's timeout, however long the rows are. */
export function* batches<Item>(items: Item[]): Generator<Item[]> {
  let batch: Item[] = [];
  let characters = 0;
  for (const item of items) {
    characters += JSON.stringify(item).length;
    if (batch.push(item) < BATCH_ROWS && characters < BATCH_CHARACTERS) continue;
    yield batch;
    [batch, characters] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
