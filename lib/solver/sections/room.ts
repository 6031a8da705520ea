/**
 * Room in a section's menus, by Kraft's inequality in whole numbers. A place at the deepest level
 * that matters counts 2, and one a level up counts `width` times as much.
 *
 * Entries that may stand anywhere need one deepest place between them, the reserve. Room is odd
 * once that is taken, so that more room is always at least as good as less.
 */
export class Rooms {
  /** By depth, from `top` on. */
  private readonly shares: bigint[] = [];

  constructor(
    /** The depth of the entries in the section's own menu. */
    readonly top: number,
    readonly deepest: number,
    readonly width: number,
  ) {
    let share = 2n;
    for (let depth = deepest; depth >= top; depth--) {
      this.shares.unshift(share);
      if (depth > top) share *= BigInt(width);
    }
  }

  shareAt(depth: number): bigint {
    return this.shares[depth - this.top];
  }

  /** The whole places in some room, as so many at each level from the top down. */
  digitsOf(room: bigint): number[] {
    let rest = room;
    return this.shares.map((share) => {
      const digit = rest / share;
      rest -= digit * share;
      return Number(digit);
    });
  }
}

/** Negative if there is no room for it. */
export function takeReserve(room: bigint): bigint {
  return (room - 1n) | 1n;
}
