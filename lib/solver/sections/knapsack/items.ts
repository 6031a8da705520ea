import { addCosts, NO_COST, PROMOTION_COST, rough, type Cost } from "@/lib/rules/ranking";
import type { Node } from "@/lib/rules/problem";
import { newSection, type PageClass } from "../section";
import type { Workspace } from "../tables/workspace";
import { listOptions, type Item } from "./options";
import { costOfMissing } from "./leaves";
import { priceSlots } from "./slot-prices";
import type { Subproblem } from "./subproblem";
import { bundleIdentical } from "./symmetry";

interface Items {
  items: Item[];
  /** The other plain pages that meet their limits if there is capacity. */
  leafClasses: PageClass[];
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
  for (const { limit, pages } of section.classes) {
    const isLost = limit <= depth;
    if (isLost || (limit >= maxDepth && !reserved)) enter(pages.slice(0, slots.mostAbove), limit);
    if (isLost) lost = addCosts(lost, costOfMissing(pages, slots.mostAbove));
  }

  // Pages that need a set depth. Promoting one saves at most its penalty, which must pay for the slot.
  const prices = priceSlots(items, subproblem, workspace).slice(0, slots.above.length);
  const toBeat = reserved ? Math.min(...prices) + PROMOTION_COST : -Infinity;
  const leafClasses: PageClass[] = [];
  for (const { limit, pages } of section.classes) {
    if (limit <= depth || limit >= maxDepth) continue;
    const candidates = pages.slice(0, slots.mostAbove).filter(({ miss }) => rough(miss) > toBeat);
    enter(candidates, limit);
    if (candidates.length < pages.length)
      leafClasses.push({ limit, pages: pages.slice(candidates.length) });
  }
  return { items: bundleIdentical(items, subproblem, workspace.options), leafClasses, lost };
}
