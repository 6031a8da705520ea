import { addCosts, NO_COST, PROMOTION_COST, rough, type Cost } from "../cost";
import type { Item } from "../problem";
import { newSection, type PageClass } from "../section";
import type { Workspace } from "../tables/workspace";
import { listOptions, type Contender } from "./options";
import { costOfMissing } from "./pool";
import { priceSlots } from "./slot-prices";
import type { Stance } from "./stance";
import { bundleTwins } from "./twins";

interface Field {
  contenders: Contender[];
  /** The other plain pages that meet their limits if there is room. */
  pooled: PageClass[];
  /** The cost of the other plain pages that cannot. */
  lost: Cost;
}

/**
 * Lists the options of every subsection, and of the plain pages that may be worth promoting. Pages
 * with one limit can change places, so those are the costliest few of each class.
 */
export function listContenders(stance: Stance, workspace: Workspace): Field {
  const { section, depth, slots, floor, reserved } = stance;
  workspace.options.length = 0;
  const contenders = section.subsections.map((child) => listOptions(child, stance, workspace));
  const enter = (pages: Item[], limit: number): void => {
    for (const page of pages) {
      contenders.push(listOptions(newSection(page, limit, 0), stance, workspace));
    }
  };

  // Pages with no use for a seat. Even one with no limit may be promoted, to spare the reserve.
  let lost = NO_COST;
  for (const { limit, pages } of section.classes) {
    const isLost = limit <= depth;
    if (isLost || (limit >= floor && !reserved)) enter(pages.slice(0, slots.mostAbove), limit);
    if (isLost) lost = addCosts(lost, costOfMissing(pages, slots.mostAbove));
  }

  // Pages that want a seat. Promoting one saves at most its penalty, which must pay for the slot.
  const prices = priceSlots(contenders, stance, workspace).slice(0, slots.above.length);
  const toBeat = reserved ? Math.min(...prices) + PROMOTION_COST : -Infinity;
  const pooled: PageClass[] = [];
  for (const { limit, pages } of section.classes) {
    if (limit <= depth || limit >= floor) continue;
    const hopefuls = pages.slice(0, slots.mostAbove).filter(({ miss }) => rough(miss) > toBeat);
    enter(hopefuls, limit);
    if (hopefuls.length < pages.length) pooled.push({ limit, pages: pages.slice(hopefuls.length) });
  }
  return { contenders: bundleTwins(contenders, stance, workspace.options), pooled, lost };
}
