import { MAX_LEVELS } from "@/lib/plan/bounds";
import { isSiteWide, placeOf } from "@/lib/plan/places";
import type { Settings } from "@/lib/plan/schema";
import type { Topic } from "@/lib/plan/topic-tree";
import type { Place } from "@/lib/plan/values";
import { settingOf } from "./menus";

// Where a planner may put an entry.

/** Whether an entry with this place stands under its parent, as opposed to apart from every section. */
export function isInSection(place: Place): boolean {
  return place === "menu" || place === "list";
}

/** Why this layout cannot give an entry this place. */
export function layoutObstacle(
  place: Place,
  { layout }: Pick<Settings, "layout">,
): string | undefined {
  return layout === "free" && isInSection(place)
    ? "The free layout has no sections to hold it."
    : undefined;
}

/** Whether a menu of these entries has no room for one more. */
export function isFull(
  section: Parameters<typeof settingOf>[0],
  entries: { kind: string; promoted: boolean }[],
  settings: Settings,
): boolean {
  // Only a menu that holds just its section's own entries may run over.
  const isPlain = entries.every(({ kind, promoted }) => kind !== "menu" && !promoted);
  return (
    entries.length >=
    settingOf(section, settings) +
      (isPlain ? (settings.layout === "improve" ? Infinity : (settings.stretch ?? 0)) : 0)
  );
}

/** Why a topic cannot stand under a parent, with `between` headings between the two. */
export function obstacleTo(topic: Topic, parent: Topic, between = 0): string | undefined {
  if (parent.page?.link !== undefined)
    return `${parent.path} is a link, and a link has no children.`;
  let levels = 1 + between + heightOf(topic);
  let isReached = false;
  for (let above: Topic | undefined = parent; above?.parent; above = above.parent, levels++) {
    if (above === topic) return `${parent.path} is now beneath it.`;
    if (!isReached && placeOf(above) === "none") return `${parent.path} is out of the navigation.`;
    isReached ||= isSiteWide(placeOf(above));
  }
  return levels > MAX_LEVELS
    ? `It would make the site more than ${MAX_LEVELS} levels deep.`
    : undefined;
}

function heightOf({ children }: Topic): number {
  return children.reduce((most, child) => Math.max(most, 1 + heightOf(child)), 0);
}
