import { MAX_WIDTH } from "@/lib/plan/bounds";
import type { Node } from "./page-tree";

/** With this many entries, generated menus of the usual width go two levels deep. */
const LONG_SECTION = 65;
const WIDTH_STEP = 50;

/** Whether a section is so long that it is probably a listing, and has no width of its own. */
export function looksLikeListing(node: Node): boolean {
  return node.level > 0 && node.children.length >= LONG_SECTION && !node.page?.menuWidth;
}

/** A width that lists all of a section's entries, with room for some more. */
export function listingWidth(section: Node): number {
  const steps = Math.ceil((section.children.length * 1.1) / WIDTH_STEP);
  return Math.min(MAX_WIDTH, steps * WIDTH_STEP);
}
