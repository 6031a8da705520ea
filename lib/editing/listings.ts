import type { EditedTopic } from "./page-tree";
import type { Edit } from "./schema";
import { setValues } from "./set-values";

/** With this many entries, generated menus of the usual width go two levels deep. */
const LONG_SECTION = 65;

/** Whether a section has so many entries in its menu that it is probably a list of like pages. */
export function looksLikeListing(node: EditedTopic): boolean {
  // A width of its own says that the planner wants one long menu.
  if (node.level === 0 || node.children.length < LONG_SECTION || node.page?.menuWidth) return false;
  return listable(node).length >= LONG_SECTION;
}

/** The entries of a section's menu that `makeList` takes out of it. A planner's own choices stay. */
export function listable({ children }: EditedTopic): EditedTopic[] {
  return children.filter(({ page }) => !page?.place && !page?.pinned && page?.link === undefined);
}

/** Has a section's entries linked from its page, and not from its menu. */
export function makeList(section: EditedTopic): Edit[] {
  return listable(section).flatMap((node) => setValues(node, { place: "list" }));
}
