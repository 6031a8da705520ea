import type { Settings } from "@/lib/plan/schema";
import type { Topic } from "@/lib/plan/topic-tree";

// What one menu may hold.

/** The most entries in a section's own menu. A generated menu always has `settings.menuWidth`. */
export function widthOf(section: Topic, settings: Settings): number {
  if (!section.parent) return settings.homeWidth;
  return (settings.layout !== "free" && section.page?.menuWidth) || settings.menuWidth;
}

/** The most promoted entries in the menu of a section at this depth. */
export function promotionCapAt(depth: number, { promotions }: Settings): number {
  return promotions[depth] ?? 0;
}

/** The greatest depth at which a section may list so many promoted entries, or -1 if there is none. */
export function lastDepthFor(promoted: number, { promotions }: Settings): number {
  return promoted === 0 ? Infinity : promotions.findLastIndex((cap) => cap >= promoted);
}

/**
 * The greatest depth of a section at which its children fit in `places` of its menu and in generated
 * menus beneath them, or -1 if there is none. `counts[d]` children may stand no deeper than d, and
 * `unbound` more at any depth. This is Kraft's inequality.
 */
export function lastDepthToFit(
  { counts, unbound }: { counts: readonly number[]; unbound: number },
  places: number,
  { menuWidth }: Settings,
): number {
  let needed = Math.sign(unbound);
  const earliest = counts.findIndex((count) => count > 0);
  if (earliest < 0) return needed <= places ? Infinity : -1;

  for (let depth = counts.length - 1; depth > 0; depth--) {
    needed = counts[depth] + Math.ceil(needed / menuWidth);
    if (depth <= earliest && needed <= places) return depth - 1;
  }
  return -1;
}
