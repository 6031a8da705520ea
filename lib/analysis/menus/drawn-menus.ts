import { pageKey } from "@/lib/plan/urls";
import type { Outline, OutlineEntry } from "./outline";

/** A layout as a site draws it: a link that `opens` shows its target's menu in the target's stead. */
export interface DrawnMenus {
  /** The entry that a link leads to. Any other entry, or a link to another site, is its own. */
  targetOf: (item: OutlineEntry) => OutlineEntry;
  /** What opens beneath an entry. */
  menuOf: (item: OutlineEntry) => OutlineEntry[];
  /** The entries that a visitor opens to come to this one, from the main menu down to itself. */
  trailTo: (item: OutlineEntry) => OutlineEntry[];
}

export function drawnMenusOf({ entries }: Outline): DrawnMenus {
  const links = [...entries.values()].filter(({ entry }) => entry.kind === "link");
  const byKey = new Map<string, OutlineEntry>();
  if (links.length > 0) {
    for (const item of entries.values()) {
      if (item.entry.path !== undefined) byKey.set(pageKey(item.entry.path), item);
    }
  }

  const targets = new Map<OutlineEntry, OutlineEntry>();
  const openers = new Map<OutlineEntry, OutlineEntry>();
  const trailTo = (item: OutlineEntry): OutlineEntry[] => {
    const trail = [];
    for (let step = item; step.parent; step = openers.get(step.parent) ?? step.parent) {
      trail.push(step);
    }
    return trail.reverse();
  };

  for (const item of links) {
    const { entry } = item;
    const target =
      entry.kind === "link" && entry.link.startsWith("/") && byKey.get(pageKey(entry.link));
    if (!target) continue;
    targets.set(item, target);
    if (!entry.opens || !target.parent || openers.has(target)) continue;
    // A link inside the menu that it opens would leave that menu with no way in.
    const isInside = trailTo(item).some(({ parent }) => parent === target);
    if (!isInside) openers.set(target, item);
  }

  const targetOf = (item: OutlineEntry): OutlineEntry => targets.get(item) ?? item;
  return {
    targetOf,
    trailTo,
    menuOf(item) {
      const target = targetOf(item);
      if ((openers.get(target) ?? target) !== item) return [];
      return target.children.filter(({ entry }) => !entry.place);
    },
  };
}
