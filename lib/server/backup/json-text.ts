/** JSON in pieces, so that a large value is never held, or written, all at once. */
export type JsonText = AsyncIterable<string> | Iterable<string>;

/** As `JSON.stringify` writes an object, but with the text of some of its fields given. */
export async function* objectText(
  value: object,
  given: Record<string, JsonText>,
): AsyncGenerator<string> {
  let separator = "";
  yield "{";
  for (const [key, field] of Object.entries(value)) {
    if (field === undefined) continue;
    yield `${separator}${JSON.stringify(key)}:`;
    yield* given[key] ?? [JSON.stringify(field)];
    separator = ",";
  }
  yield "}";
}

/** One list of the items of all these batches. */
export async function* listText(batches: AsyncIterable<unknown[]>): AsyncGenerator<string> {
  let separator = "";
  yield "[";
  for await (const batch of batches) {
    if (batch.length === 0) continue;
    yield separator + JSON.stringify(batch).slice(1, -1);
    separator = ",";
  }
  yield "]";
}

/** Joins small pieces, since each costs a trip to the thread that compresses it. */
export async function* inBlocks(text: JsonText): AsyncGenerator<string> {
  let block = "";
  for await (const piece of text) {
    block += piece;
    if (block.length < 2 ** 16) continue;
    yield block;
    block = "";
  }
  yield block;
}
