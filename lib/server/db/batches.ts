import { setImmediate } from "node:timers/promises";
import { CHUNK_ROWS } from "./dialect";

/** A long list a part at a time, with a turn for other requests between the parts. */
export async function* inBatches<Item>(
  items: readonly Item[],
  size = CHUNK_ROWS,
): AsyncGenerator<Item[]> {
  for (let start = 0; start < items.length; start += size) {
    if (start > 0) await setImmediate();
    yield items.slice(start, start + size);
  }
}

/** A request takes several turns, and waits for a batch before each. */
const MAPPED_AT_ONCE = 250;

/** `flatMap`, for a list so long that other requests must not wait for all of it. */
export async function flatMapInBatches<Item, Mapped>(
  items: readonly Item[],
  map: (item: Item) => Mapped | Mapped[],
): Promise<Mapped[]> {
  const mapped: Mapped[] = [];
  for await (const batch of inBatches(items, MAPPED_AT_ONCE))
    mapped.push(...batch.flatMap((item) => map(item)));
  return mapped;
}
