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

/** `flatMap`, for a list so long that other requests must not wait for all of it. */
export async function flatMapInBatches<Item, Mapped>(
  items: readonly Item[],
  map: (item: Item) => Mapped | Mapped[],
): Promise<Mapped[]> {
  const mapped: Mapped[] = [];
  for await (const batch of inBatches(items)) mapped.push(...batch.flatMap((item) => map(item)));
  return mapped;
}
