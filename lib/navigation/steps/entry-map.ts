import type { NavigationEntry } from "../entry";

/** All the entries of two navigations, each at its `index`. */
export type Sides = readonly [earlier: NavigationEntry[], later: NavigationEntry[]];

/** A map from the entries of two navigations. On a large site it is several times quicker than a Map. */
export class EntryMap<Value> {
  private readonly values: (Value | undefined)[];

  constructor(private readonly sides: Sides) {
    this.values = new Array(sides[0].length + sides[1].length).fill(undefined);
  }

  /** An entry of any other navigation has no value. */
  get(entry: NavigationEntry): Value | undefined {
    const slot = this.slotOf(entry);
    return slot < 0 ? undefined : this.values[slot];
  }

  has(entry: NavigationEntry): boolean {
    return this.get(entry) !== undefined;
  }

  set(entry: NavigationEntry, value: Value | undefined): void {
    this.values[this.slotOf(entry)] = value;
  }

  private slotOf(entry: NavigationEntry): number {
    const { index } = entry;
    if (this.sides[0][index] === entry) return index;
    return this.sides[1][index] === entry ? this.sides[0].length + index : -1;
  }
}
