import { add, divide, isOdd, multiply, type Whole } from "./whole";

/** The seat of an entry that takes no room, such as a promoted one. Other seats are depths. */
export const NO_ROOM = 0;
/** The seat of an entry that may stand anywhere. */
export const RESERVE = -1;

/** So many entries that take the same seat. */
export interface Claim {
  seat: number;
  count: number;
}

/**
 * Room in one section's menus: Kraft's inequality in whole numbers. A place at the deepest level
 * that matters counts 2, and a place one level up counts `width` times as much.
 *
 * The entries that may stand anywhere need one deepest place between them, the reserve. Room is odd
 * once that is taken, so more room is always at least as good as less.
 */
export class Rooms {
  /** From `deepest` up. */
  private readonly shares: Whole[] = [2];

  constructor(
    /** The depth of the entries in the section's own menu. */
    readonly top: number,
    readonly deepest: number,
    readonly width: number,
  ) {
    for (let up = 0; up < deepest - top; up++) this.shares.push(multiply(this.shares[up], width));
  }

  shareAt(depth: number): Whole {
    return this.shares[this.deepest - depth];
  }

  /** Apart from the reserve. */
  shareOf({ seat, count }: Claim): Whole {
    if (seat < this.top) return 0;
    return count === 1 ? this.shareAt(seat) : multiply(this.shareAt(seat), count);
  }

  /** The room that a claim leaves. Negative if it does not fit. */
  take(room: Whole, claim: Claim): Whole {
    if (claim.seat === NO_ROOM) return room;
    return claim.seat === RESERVE ? takeReserve(room) : add(room, -this.shareOf(claim));
  }

  /** The places in some room, as so many at each level from the top down. */
  digitsOf(room: Whole): number[] {
    const digits: number[] = [];
    for (let depth = this.top, rest = room; depth <= this.deepest; depth++) {
      const digit = Number(divide(rest, this.shareAt(depth)));
      rest = add(rest, multiply(this.shareAt(depth), -digit));
      digits.push(digit);
    }
    return digits;
  }
}

export function takeReserve(room: Whole): Whole {
  return isOdd(room) ? room : add(room, -1);
}

/** The room that entries can take, as a double: good enough for a bound. */
export function usable(room: Whole): number {
  return Number(room) - (isOdd(room) ? 1 : 0);
}
