import { add, divide, isOdd, multiply, type Whole } from "./whole";

/** In place of a depth, for an entry that takes no capacity, such as a promoted one. */
export const WEIGHTLESS = 0;
/** In place of a depth, for an entry that may stand anywhere. */
export const RESERVE = -1;

/** So many entries that stand at the same depth. */
export interface Weight {
  atDepth: number;
  count: number;
}

/**
 * Capacity in one section's menus: Kraft's inequality in whole numbers. A place at the deepest level
 * that matters counts 2, and a place one level up counts `width` times as much.
 *
 * The entries that may stand anywhere need one deepest place between them, the reserve. Capacity is odd
 * once that is taken, so more capacity is always at least as good as less.
 */
export class Scale {
  /** From `deepest` up. */
  private readonly weights: Whole[] = [2];

  constructor(
    /** The depth of the entries in the section's own menu. */
    readonly top: number,
    readonly deepest: number,
    readonly width: number,
  ) {
    for (let up = 0; up < deepest - top; up++) this.weights.push(multiply(this.weights[up], width));
  }

  weightAt(depth: number): Whole {
    return this.weights[this.deepest - depth];
  }

  /** Apart from the reserve. */
  weightOf({ atDepth, count }: Weight): Whole {
    if (atDepth < this.top) return 0;
    return count === 1 ? this.weightAt(atDepth) : multiply(this.weightAt(atDepth), count);
  }

  /** The capacity that a weight leaves. Negative if it does not fit. */
  take(capacity: Whole, weight: Weight): Whole {
    if (weight.atDepth === WEIGHTLESS) return capacity;
    return weight.atDepth === RESERVE
      ? takeReserve(capacity)
      : add(capacity, -this.weightOf(weight));
  }

  /** The places in some capacity, as so many at each level from the top down. */
  digitsOf(capacity: Whole): number[] {
    const digits: number[] = [];
    for (let depth = this.top, rest = capacity; depth <= this.deepest; depth++) {
      const digit = Number(divide(rest, this.weightAt(depth)));
      rest = add(rest, multiply(this.weightAt(depth), -digit));
      digits.push(digit);
    }
    return digits;
  }
}

export function takeReserve(capacity: Whole): Whole {
  return isOdd(capacity) ? capacity : add(capacity, -1);
}

/** The capacity that entries can take, as a double: good enough for a bound. */
export function usable(capacity: Whole): number {
  return Number(capacity) - (isOdd(capacity) ? 1 : 0);
}
