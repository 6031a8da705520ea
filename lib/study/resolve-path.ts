import { compact } from "@/lib/labels/text";
import { groupBy } from "@/lib/plan/group-by";
import { chainOf, TOP, type Variant } from "./tree";

/** One click in another tool's path. No label means a return to the top. */
export interface Click {
  label?: string;
  isBack: boolean;
}

/** One way to read the clicks so far. */
interface Reading {
  path: number[];
  /** Its last entry has just been clicked shut. */
  isShut: boolean;
  cost: number;
}

/** How unlikely each kind of click is. Where labels repeat, the cheapest reading of the whole path holds. */
const COSTS = { down: 0, back: 0, again: 1, across: 1, intoShut: 3, unfinished: 5 };

/** Tells which entries another tool's labels mean. */
export class PathResolver {
  private readonly byLabel: Map<string, number[]>;
  private readonly menus: Set<number>;

  constructor(private readonly variant: Variant) {
    const { entries, home } = variant;
    this.byLabel = groupBy([...entries.keys(), TOP], (at) => keyOf((entries[at] ?? home).label));
    this.menus = new Set(entries.map(({ parent }) => parent));
  }

  knows(label: string): boolean {
    return this.byLabel.has(keyOf(label));
  }

  /** The entries that were clicked, or the first label that could not have been on show. */
  resolve(clicks: Click[]): number[] | string {
    let readings: Reading[] = [{ path: [], isShut: false, cost: 0 }];
    for (const { label, isBack } of clicks) {
      const entries = label === undefined ? [TOP] : (this.byLabel.get(keyOf(label)) ?? []);
      const next = readings
        .flatMap((reading) => entries.flatMap((entry) => this.after(reading, entry, isBack) ?? []))
        .sort((a, b) => a.cost - b.cost);
      if (next.length === 0) return label ?? "";
      const alike = groupBy(next, ({ path, isShut }) => `${path.at(-1)} ${isShut}`);
      readings = [...alike.values()].map(([cheapest]) => cheapest);
    }
    const total = ({ path, cost }: Reading): number =>
      cost + (this.menus.has(path.at(-1) ?? TOP) ? COSTS.unfinished : 0);
    return readings.reduce((best, next) => (total(next) < total(best) ? next : best)).path;
  }

  private after(
    { path, isShut, cost }: Reading,
    entry: number,
    isBack: boolean,
  ): Reading | undefined {
    const from = path.at(-1) ?? TOP;
    if (entry === from) return { path, isShut: !isShut && !isBack, cost: cost + COSTS.again };
    const { entries } = this.variant;
    const open = [TOP, ...chainOf(entries, from)];
    const to = (price: number): Reading => ({
      path: [...path, entry],
      isShut: false,
      cost: cost + price,
    });
    if (open.includes(entry)) return to(isBack ? COSTS.back : COSTS.across);
    const { parent } = entries[entry];
    if (isBack || !open.includes(parent)) return undefined;
    return to(parent !== from ? COSTS.across : isShut ? COSTS.intoShut : COSTS.down);
  }
}

/** A label of only signs, such as "?", is told by those. */
function keyOf(label: string): string {
  return compact(label) || label.trim();
}
