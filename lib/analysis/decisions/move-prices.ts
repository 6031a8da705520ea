import { DEFAULT_PENALTY, fromCents, menuVisitsOf, toCents, type Demand } from "@/lib/plan/demands";
import { listEntries, type Placement } from "@/lib/plan/entries";
import { once } from "@/lib/plan/once";
import { isSiteWide, placeOf, unlistedOf } from "@/lib/plan/places";
import type { Entry } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { isPage, type Topic } from "@/lib/plan/topic-tree";
import type { Place } from "@/lib/plan/values";
import { columnOf } from "@/lib/rules/columns";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { demandsOf } from "@/lib/rules/demands";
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
  /** How many pages it would take out of the navigation, or if negative, bring back into it. */
  leftOut: number;
}

/** Prices the moves of one layout. Each takes time only for the entry and what is beneath it. */
export class MovePrices {
  private readonly placements = new Map<Entry, Placement>();
  private readonly demands: Map<string, Demand>;
  private readonly weights: Map<string, number>;
  private readonly settings: Plan["settings"];
  private readonly unlisted: () => Map<string | undefined, Topic>;

  constructor(plan: Plan, tree: Entry) {
    for (const placement of listEntries(tree)) this.placements.set(placement.entry, placement);
    this.demands = demandsOf(plan);
    this.weights = new Map(
      plan.pages.map((page) => [page.path, clickWeightOf(menuVisitsOf(page), plan.settings)]),
    );
    this.settings = plan.settings;
    this.unlisted = once(
      () => new Map([...unlistedOf(decidedTreeOf(plan))].map((topic) => [topic.path, topic])),
    );
  }

  /** None if the entry cannot go there: into itself, or into a link. */
  of(entry: Entry, { to, place = "menu" }: Destination): MovePrice | undefined {
    const moved = this.placements.get(entry);
    if (!moved) return this.ofReturn(entry, { to, place });
    if (!moved.parent) return undefined;
    const target = to ? this.placements.get(to) : moved.parent;
    const isInSection = place === "menu" || place === "list";
    for (let above = target; isInSection && above; above = above.parent) {
      if (above.entry === entry || above.entry.kind === "link") return undefined;
    }
    if (!target) return undefined;

    const shift = this.depthIn(target, place) - moved.depth;
    const price: MovePrice = { penalty: 0, clicks: 0, won: [], lost: [], leftOut: 0 };
    let cents = 0;
    for (const { entry: page, depth: within } of listEntries(entry)) {
      const depth = moved.depth + within;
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

  /** The clicks of an entry that is dropped there. */
  private depthIn(target: Placement | undefined, place: Place): number {
    if (place === "footer") return this.settings.footerClicks ?? 1;
    if (place === "utility" || !target) return 1;
    return target.depth + (target.entry.column && place === "menu" ? 0 : 1);
  }

  /** For an entry that is out of the navigation. What is beneath it comes back in its own sections. */
  private ofReturn({ path }: Entry, { to, place = "menu" }: Destination): MovePrice | undefined {
    const top = this.unlisted().get(path);
    const target = to && this.placements.get(to);
    if (!top || (!target && !isSiteWide(place))) return undefined;

    const price: MovePrice = { penalty: 0, clicks: 0, won: [], lost: [], leftOut: 0 };
    let cents = 0;
    const returning = new Map(place === "none" ? [] : [[top, this.depthIn(target, place)]]);
    for (const [topic, depth] of returning) {
      for (const child of topic.children) {
        if (placeOf(child) !== "menu" && placeOf(child) !== "list") continue;
        returning.set(child, depth + (columnOf(child, this.settings) ? 0 : 1));
      }
      if (!topic.page || !isPage(topic)) continue;
      price.leftOut--;
      price.clicks += (this.weights.get(topic.path) ?? 0) * depth;

      // A limit of its own is missed for now. The default limit holds only once it is back.
      const { limit, penalty = DEFAULT_PENALTY } = topic.page;
      const [misses, wouldMiss] = [
        limit !== undefined,
        depth > (limit ?? this.settings.defaultLimit ?? depth),
      ];
      cents += (Number(wouldMiss) - Number(misses)) * toCents(penalty);
      if (misses !== wouldMiss) (misses ? price.won : price.lost).push(topic.path);
    }
    return { ...price, penalty: fromCents(cents) };
  }
}
