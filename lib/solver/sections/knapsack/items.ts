import { addCosts, NO_COST, PROMOTION_COST, rough, type Cost } from "@/lib/rules/ranking";
import type { Node } from "@/lib/rules/problem";
import { newSection } from "../section";
import type { Workspace } from "../tables/workspace";
import { listOptions, type Item } from "./options";
import { costOfMissing, type LeafClass } from "./leaves";
import { priceSlots } from "./slot-prices";
import type { Subproblem } from "./subproblem";
import { bundleIdentical } from "./symmetry";

interface Items {
  items: Item[];
  /** The other plain pages that meet their limits if there is capacity. */
  leafClasses: LeafClass[];
  /** The cost of the other plain pages that cannot. */
  lost: Cost;
}

/**
 * Lists the options of every subsection, and of the plain pages that may be worth promoting. Pages
 * with one limit can change places, so those are the costliest few of each class.
 */
export function listItems(subproblem: Subproblem, workspace: Workspace): Items {
  const { section, depth, slots, maxDepth, reserved } = subproblem;
  workspace.options.length = 0;
  const items = section.subsections.map((child) => listOptions(child, subproblem, workspace));
  const enter = (pages: Node[], limit: number): void => {
    for (const page of pages) {
      items.push(listOptions(newSection(page, limit, 0), subproblem, workspace));
    }
  };

  // Pages with no use for a set depth. Even one with no limit may be promoted, to spare the reserve.
  let lost = NO_COST;
  for (const { limit, maySink, pages } of section.classes) {
    const isLost = limit <= depth;
    if (!isLost && (limit < maxDepth || reserved || !maySink)) continue;
    const { candidates, stayers, next } = splitOff(pages, slots.mostAbove, -Infinity);
    enter(candidates, limit);
    if (isLost)
      lost = [costOfMissing(stayers, 0), costOfMissing(pages, next)].reduce(addCosts, lost);
  }

  // Pages that need a set depth. Promoting one saves at most its penalty, which must pay for the slot.
  const prices = priceSlots(items, subproblem, workspace).slice(0, slots.above.length);
  const toBeat = reserved ? Math.min(...prices) + PROMOTION_COST : -Infinity;
  const leafClasses: LeafClass[] = [];
  for (const { limit, maySink, pages } of section.classes) {
    if (!maySink || limit <= depth || limit >= maxDepth) continue;
    const { candidates, stayers, next } = splitOff(pages, slots.mostAbove, toBeat);
    const rest = candidates.length === 0 ? pages : stayers.concat(pages.slice(next));
    enter(candidates, limit);
    if (rest.length > 0) leafClasses.push({ limit, pages: rest });
  }
  return { items: bundleIdentical(items, subproblem, workspace.options), leafClasses, lost };
}

/**
 * The first `count` pages that may be promoted and cost more than `toBeat`; those passed over because
 * they may not; and where the rest start.
 */
function splitOff(
  pages: Node[],
  count: number,
  toBeat: number,
): { candidates: Node[]; stayers: Node[]; next: number } {
  const candidates: Node[] = [];
  const stayers: Node[] = [];
  let next = 0;
  for (
    ;
    next < pages.length && candidates.length < count && rough(pages[next].miss) > toBeat;
    next++
  ) {
    (pages[next].freedom.mayRise ? candidates : stayers).push(pages[next]);
  }
  return { candidates, stayers, next };
}
