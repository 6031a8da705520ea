import { InputError } from "@/lib/plan/errors";
import { formatNumber } from "@/lib/plan/words";

export interface TreeOptions {
  /** The most children of a node. The default, 2, gives the paper's binary trees. */
  width?: number;
}

/** Time and memory grow with the deepest level, even if few leaves reach it. */
export const MAX_DEPTH = 10_000_000;

export function widthOf({ width = 2 }: TreeOptions): number {
  if (!isWhole(width, 2)) throw expected("width", "a whole number, 2 or more", width);
  return width;
}

export function isWhole(value: number, min: number, max = Number.MAX_SAFE_INTEGER): boolean {
  return Number.isInteger(value) && value >= min && value <= max;
}

export const DEPTH_RANGE = `a whole number from 0 to ${formatNumber(MAX_DEPTH)}`;

export function expected(place: string, wanted: string, found: unknown): InputError {
  const shown = typeof found === "string" ? JSON.stringify(found) : String(found);
  return new InputError(`Expected ${place} to be ${wanted}, but found ${shown.slice(0, 80)}.`);
}

/** Callers in plain JavaScript have no types to stop them. */
export function checkList(place: string, list: ArrayLike<unknown>): void {
  if (!Array.isArray(list) && !ArrayBuffer.isView(list)) throw expected(place, "an array", list);
}
