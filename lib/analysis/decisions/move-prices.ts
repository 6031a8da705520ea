import { demandsOf, fromCents, type Demand } from "@/lib/plan/demands";
import { listEntries, type Placement } from "@/lib/plan/entries";
import { isSiteWide } from "@/lib/plan/places";
import type { Entry } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import type { Place } from "@/lib/plan/values";
import { clickWeightOf } from "@/lib/rules/ranking";

/** Where an entry would be dropped: in the menu of an entry of the layout, or in another place. */
export interface Destination {
  to?: Entry;
  place?: Place;
}

/** What moving one entry, with all beneath it, would change if nothing else moved. */
export interface MovePrice {
  /** What it adds to the penalty and to the clicks. Negative if it saves. */
  penalty: number;
  clicks: number;
  /** The paths of the pages that would meet their limits and do not, and the other way round. */
  won: string[];
  lost: string[];
  /** How many pages it would take out of the navigation. Their clicks are in no total. */
  leftOut: number;
}

/** Prices the moves of one layout. Each takes time only for the entry and what is beneath it. */
export class MovePrices {
  private readonly placements = new Map<Entry, { placement: Placement; index: number }>();
  private readonly inOrder: Placement[];
  private readonly demands: Map<string, Demand>;
  private readonly weights: Map<string, number>;

  constructor(plan: Plan, tree: Entry) {
    this.inOrder = listEntries(tree);
    this.inOrder.forEach((placement, index) =>
      this.placements.set(placement.entry, { placement, index }),
    );
    this.demands = demandsOf(plan);
    this.weights = new Map(
      plan.pages.map(({ path, visits }) => [path, clickWeightOf(visits, plan.settings)]),
    );
  }

  /** None if the entry cannot go there: into itself, or into a link. */
  of(entry: Entry, { to, place = "menu" }: Destination): MovePrice | undefined {
    const moved = this.placements.get(entry);
    if (!moved?.placement.parent) return undefined;
    const target = to ? this.placements.get(to)?.placement : moved.placement.parent;
    const isInSection = place === "menu" || place === "list";
    for (let above = target; isInSection && above; above = above.parent) {
      if (above.entry === entry || above.entry.kind === "link") return undefined;
    }
    if (!target) return undefined;

    const from = moved.placement.depth;
    const shift = (isSiteWide(place) ? 1 : target.depth + 1) - from;
    const price: MovePrice = { penalty: 0, clicks: 0, won: [], lost: [], leftOut: 0 };
    let cents = 0;
    for (
      let index = moved.index;
      index === moved.index || this.inOrder[index]?.depth > from;
      index++
    ) {
      const { entry: page, depth } = this.inOrder[index];
      if (page.kind !== "page") continue;
      const isLeftOut = place === "none";
      if (isLeftOut) price.leftOut++;
      price.clicks += (this.weights.get(page.path) ?? 0) * (isLeftOut ? -depth : shift);

      const demand = this.demands.get(page.path);
      if (!demand) continue;
      // The default limit is not for a page that is out of the navigation.
      const isExempt = isLeftOut && demand.page.limit === undefined;
      const [misses, wouldMiss] = [
        depth > demand.limit,
        isLeftOut ? !isExempt : depth + shift > demand.limit,
      ];
      cents += (Number(wouldMiss) - Number(misses)) * demand.cents;
      if (misses !== wouldMiss && !isExempt) (misses ? price.won : price.lost).push(page.path);
    }
    return { ...price, penalty: fromCents(cents) };
  }
}
