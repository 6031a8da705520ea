import { setImmediate, setTimeout } from "node:timers/promises";
import { CHUNK_ROWS } from "./dialect";

/** Few enough rows to map, or for Prisma's `createMany` to check, in a few milliseconds. */
export const FEW_ROWS = 250;
const PAUSE_MS = 4;

/** Lets other requests go on after a chunk's work. A save takes many turns, so one would be too few. */
export function giveWay(): Promise<void> {
  return setTimeout(PAUSE_MS);
}

/** A long list a part at a time, so that other requests go on between the parts. */
export async function* inBatches<Item>(
  items: readonly Item[],
  size = CHUNK_ROWS,
): AsyncGenerator<Item[]> {
  for (let start = 0; start < items.length; start += size) {
    if (start > 0) await (start % CHUNK_ROWS === 0 ? giveWay() : setImmediate());
    yield items.slice(start, start + size);
  }
}

/** `flatMap`, for a list so long that other requests must not wait for all of it. */
export async function flatMapInBatches<Item, Mapped>(
  items: readonly Item[],
  map: (item: Item) => Mapped | Mapped[],
): Promise<Mapped[]> {
  const mapped: Mapped[] = [];
  for await (const batch of inBatches(items, FEW_ROWS))
    mapped.push(...batch.flatMap((item) => map(item)));
  return mapped;
}
