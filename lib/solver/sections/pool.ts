import { packageMerge } from "../paper/package-merge";
import type { Budget } from "./budget";
import type { Cost } from "./cost";
import type { Item } from "./problem";
import { takeReserve, type Rooms } from "./room";
import type { PageClass } from "./section";

/**
 * More than all cents together. Sums of these may be rounded, but package-merge only compares a sum
 * with a single page, and a sum that large beats every page.
 */
const REQUIRED_CENTS = 2 ** 45;

/** The plain pages of a section that are not worth promoting: the paper's problem. */
export class Pool {
  /** The room in which all meet their limits. */
  readonly need: bigint;
  private readonly pages: Item[];
  private readonly levels: Int32Array;
  private readonly costs: Float64Array;
  private readonly known = new Map<bigint, Cost | undefined>();

  constructor(
    classes: PageClass[],
    private readonly rooms: Rooms,
    private readonly budget: Budget,
  ) {
    this.need = 0n;
    for (const { limit, pages } of classes)
      this.need += rooms.shareAt(limit) * BigInt(pages.length);
    this.pages = classes.flatMap(({ pages }) => pages);
    this.levels = Int32Array.from(this.pages, (page) => page.limit - rooms.top);
    this.costs = Float64Array.from(
      this.pages,
      (page) => -page.cents - (page.required ? REQUIRED_CENTS : 0),
    );
  }

  costIn(room: bigint): Cost | undefined {
    if (room >= this.need) return { high: 0, low: 0 };
    if (room <= 0n) return undefined;
    let cost = this.known.get(room);
    if (!cost) {
      cost = { high: 0, low: 0 };
      const marks = this.choose(room);
      for (const [place, page] of this.pages.entries()) {
        if (marks[place]) continue;
        cost.high += page.miss.high;
        cost.low += page.miss.low;
      }
      this.known.set(room, cost);
    }
    return cost;
  }

  keptIn(room: bigint): Item[] {
    if (room >= this.need) return this.pages;
    const marks = this.choose(room);
    return this.pages.filter((_, place) => marks[place]);
  }

  private choose(room: bigint): Uint8Array {
    this.budget.spend(10 * this.pages.length);
    const { levels, costs, rooms } = this;
    const digits = rooms.digitsOf(takeReserve(room));
    return (
      packageMerge({ levels, costs, width: rooms.width, digits, exact: false }) ?? new Uint8Array(0)
    );
  }
}
