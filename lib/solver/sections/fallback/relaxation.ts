import { mostPromotedTo, promotionCapAt } from "@/lib/rules/menus";
import type { Problem } from "@/lib/rules/problem";
import type { Section } from "../section";

/** By section, then by level: what a promotion to that level costs from beneath its children. */
export type Prices = Map<Section, number[]>;

/** One way to place a child. A level is that of the menu that it is promoted to. */
interface Choice {
  weight: number;
  cents: number;
  depth: number;
  level?: number;
}

/** Giving a child more of the menu's capacity, or selling one of its places. */
interface Upgrade {
  weight: number;
  saving: number;
  child?: Section;
  to?: Choice;
}

/**
 * A Lagrangian relaxation of the whole problem, in cents. The caps on promotions are gone. Instead a
 * promoted entry pays a price, and a menu earns that price for each place that it keeps for one.
 * Prices never rise on the way down the tree, so a legal layout earns at least what it pays. Each
 * menu's knapsack may also take a fraction of an entry. So no legal layout costs less than this.
 */
export class Relaxation {
  /** By section and level: the slots that its grandchildren buy, less those that it sells. */
  readonly excess = new Map<Section, number[]>();
  readonly cents: number;
  private readonly known = new Map<Section, number[]>();

  constructor(
    private readonly problem: Problem,
    home: Section,
    private readonly prices: Prices,
  ) {
    this.cents = this.solve(home, undefined, 0, true);
  }

  private centsAt(child: Section, section: Section, at: number): number {
    const depth = Math.min(at, child.reach);
    let byDepth = this.known.get(child);
    if (!byDepth) this.known.set(child, (byDepth = []));
    const beneath = (byDepth[depth] ??= this.solve(child, section, depth, false));
    return beneath + (at > child.limit ? child.node.cents : 0);
  }

  /** The least cost beneath a section. If it is `chosen` at this depth, its trades are counted. */
  private solve(
    section: Section,
    parent: Section | undefined,
    depth: number,
    chosen: boolean,
  ): number {
    const { settings } = this.problem;
    const { node } = section;
    const buying = (parent && this.prices.get(parent)?.slice(0, depth)) ?? [];
    const upgrades: Upgrade[] = [];
    const choices = new Map<Section, Choice>();
    let cents = 0;

    for (const child of section.subsections) {
      const [lightest, ...heavier] = this.hullOf(child, section, depth, buying);
      cents += lightest.cents;
      if (chosen) choices.set(child, lightest);
      heavier.reduce((from, to) => {
        upgrades.push({
          weight: to.weight - from.weight,
          saving: from.cents - to.cents,
          child,
          to,
        });
        return to;
      }, lightest);
    }

    // Plain pages: each misses its limit or buys a slot, unless the knapsack takes it.
    const buyers = new Map<Upgrade | object, number>();
    for (const { limit, maySink, pages } of section.classes) {
      if (limit === Infinity || (limit > depth && !maySink)) continue;
      const useful = buying.slice(0, limit);
      const price = Math.min(...useful);
      const weight = settings.menuWidth ** (depth + 1 - limit);
      for (const page of pages) {
        const buys = page.freedom.mayRise && price < page.cents;
        const upgrade = { weight, saving: buys ? price : page.cents };
        cents += upgrade.saving;
        if (limit > depth) upgrades.push(upgrade);
        if (buys && chosen) buyers.set(upgrade, useful.indexOf(price));
      }
    }

    const canSell = depth < section.reach && section.subsections.length > 0;
    const forSale = canSell ? Math.min(promotionCapAt(depth, settings), mostPromotedTo(node)) : 0;
    const sale = { weight: forSale, saving: forSale * (this.prices.get(section)?.[depth] ?? 0) };
    if (sale.saving > 0) upgrades.push(sale);

    let capacity = node.places;
    if (upgrades.reduce((sum, { weight }) => sum + weight, 0) > capacity) {
      upgrades.sort((a, b) => b.saving * a.weight - a.saving * b.weight);
    }
    for (const upgrade of upgrades) {
      const share = Math.min(1, capacity / upgrade.weight);
      if (share <= 0) break;
      cents -= share * upgrade.saving;
      capacity -= upgrade.weight;
      if (!chosen) continue;
      if (upgrade === sale) this.count(section, depth, -share * forSale);
      else if (share > 0.5 && upgrade.child && upgrade.to) choices.set(upgrade.child, upgrade.to);
      else if (share > 0.5) buyers.delete(upgrade);
    }

    for (const level of buyers.values()) this.count(parent, level, 1);
    for (const [child, choice] of choices) {
      if (choice.level !== undefined) this.count(parent, choice.level, 1);
      this.solve(child, section, Math.min(choice.depth, child.reach), true);
    }
    return cents;
  }

  /** A subsection's choices that are worth their weight, from the lightest: their lower convex hull. */
  private hullOf(child: Section, section: Section, depth: number, buying: number[]): Choice[] {
    const { mayRise, maySink } = child.node.freedom;
    const steady = Math.max(child.reach, child.limit < Infinity ? child.limit + 1 : 0);
    const last = maySink ? Math.max(depth + 1, steady) : depth + 1;
    let lightest: Choice = { weight: 0, cents: this.centsAt(child, section, last), depth: last };
    for (let level = 0; mayRise && level < buying.length; level++) {
      const cents = buying[level] + this.centsAt(child, section, level + 1);
      if (cents < lightest.cents) lightest = { weight: 0, cents, depth: level + 1, level };
    }

    const hull = [lightest];
    const slope = (from: Choice, to: Choice): number =>
      (from.cents - to.cents) / (to.weight - from.weight);
    for (let at = last - 1; at > depth; at--) {
      const weight = this.problem.settings.menuWidth ** (depth + 1 - at);
      const next = { weight, cents: this.centsAt(child, section, at), depth: at };
      if (next.cents >= hull[hull.length - 1].cents) continue;
      while (hull.length > 1) {
        const [before, top] = hull.slice(-2);
        if (slope(before, top) > slope(top, next)) break;
        hull.pop();
      }
      hull.push(next);
    }
    return hull;
  }

  private count(section: Section | undefined, level: number, slots: number): void {
    if (!section) return;
    const byLevel = this.excess.get(section) ?? [];
    byLevel[level] = (byLevel[level] ?? 0) + slots;
    this.excess.set(section, byLevel);
  }
}
