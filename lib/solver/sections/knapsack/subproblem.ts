import { mostPromotedTo } from "@/lib/rules/menus";
import type { Section } from "../section";
import type { SlotView } from "../tables/slots";

/** A section at one depth, and what follows from that before any choice is made. */
export interface Subproblem {
  section: Section;
  depth: number;
  slots: SlotView;
  /** The most entries that can be promoted to its menu. */
  mostPromoted: number;
  /** The most slots that its children can use, above and in its own menu. */
  slotCount: number;
  /** The deepest that any of its entries need ever stand. */
  maxDepth: number;
  /** Whether the reserve can be taken from the start, at no loss. */
  reserved: boolean;
}

export function subproblemOf(
  section: Section,
  depth: number,
  slots: SlotView,
  menuWidth: number,
): Subproblem {
  const { node, subsections, classes } = section;
  const mostPromoted = subsections.length > 0 ? Math.min(slots.ownCap, mostPromotedTo(node)) : 0;

  // A deeper entry can move up to a free place, so each level but the last holds a full menu.
  const overflow = Math.max(0, node.sinkable + mostPromoted - node.places);
  const maxDepth = depth + 1 + Math.ceil(overflow / (menuWidth - 1));

  // The reserve is harmless where no child needs a set depth, and certain where more children have no
  // use for one than can be promoted away.
  let deep = 0;
  for (const { limit, maySink, hasStayer, pages } of classes) {
    if (maySink && (limit <= depth || limit >= maxDepth))
      deep += hasStayer ? Infinity : pages.length;
  }
  const reserved = overflow === 0 || depth >= section.reach || deep > slots.mostAbove;
  return {
    section,
    depth,
    slots,
    mostPromoted,
    slotCount: slots.mostAbove + mostPromoted,
    maxDepth,
    reserved,
  };
}

/** The depth from which a child's cost stays the same, as far as it can sink. */
export function lastDepth(
  { node, limit, reach }: Section,
  { depth, maxDepth }: Subproblem,
): number {
  if (!node.freedom.maySink) return depth + 1;
  const steady = Math.max(limit < Infinity ? limit + 1 : 0, reach);
  return Math.max(depth + 1, Math.min(maxDepth, steady));
}
