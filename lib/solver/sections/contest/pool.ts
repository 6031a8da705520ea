import { coinQuotas } from "@/lib/solver/paper/package-merge";
import type { Budget } from "../budget";
import { addCosts, NO_COST, type Cost } from "../cost";
import type { Item } from "../problem";
import type { PageClass } from "../section";
import { takeReserve, type Rooms } from "./room";
import { add, multiply, type Whole } from "./whole";

/**
 * More than all cents together. A sum of these may be rounded, but package-merge only compares a
 * sum with a single page, and a sum that large beats every page.
 */
const REQUIRED_CENTS = 2 ** 45;

/** The plain pages of a section that stay in it, and share what room is left: the paper's problem. */
export class Pool {
  /** The room in which all meet their limits. */
  readonly need: Whole = 0;
  private coins: { sorted: Float64Array; starts: Int32Array } | undefined;

  constructor(
    readonly classes: PageClass[],
    private readonly rooms: Rooms,
    private readonly budget: Budget,
  ) {
    for (const { limit, pages } of classes) {
      this.need = add(this.need, multiply(rooms.shareAt(limit), pages.length));
    }
  }

  /** None if there is not even room for the pages that miss. */
  costIn(room: Whole): Cost | undefined {
    if (room >= this.need) return NO_COST;
    if (room <= 0) return undefined;
    const counts = this.countKept(room);
    return this.classes.reduce(
      (sum, { pages }, place) => addCosts(sum, costOfMissing(pages, counts[place])),
      NO_COST,
    );
  }

  keptIn(room: Whole): Item[] {
    const counts = room < this.need ? this.countKept(room) : [];
    return this.classes.flatMap(({ pages }, place) => pages.slice(0, counts[place]));
  }

  /** How many of each class to keep, when not all fit. */
  private countKept(room: Whole): number[] {
    const { rooms, classes } = this;
    const { sorted, starts } = (this.coins ??= this.mintCoins());
    this.budget.spend(200 + 3 * sorted.length);
    const digits = rooms.digitsOf(takeReserve(room));
    const quotas = coinQuotas({ sorted, starts, width: rooms.width, digits, exact: false });
    return classes.map(({ limit }) => quotas?.[limit - rooms.top] ?? 0);
  }

  private mintCoins(): { sorted: Float64Array; starts: Int32Array } {
    const { top, deepest } = this.rooms;
    const starts = new Int32Array(deepest - top + 2);
    const costs: number[] = [];
    for (const { limit, pages } of this.classes) {
      for (const { cents, required } of pages) costs.push(-cents - (required ? REQUIRED_CENTS : 0));
      starts.fill(costs.length, limit - top + 1);
    }
    return { sorted: new Float64Array(costs), starts };
  }
}

/** The cost if the pages from `start` on all miss their limits. */
export function costOfMissing(pages: Item[], start: number): Cost {
  const cost = { high: 0, low: 0 };
  for (let rank = start; rank < pages.length; rank++) {
    cost.high += pages[rank].miss.high;
    cost.low += pages[rank].miss.low;
  }
  return cost;
}
