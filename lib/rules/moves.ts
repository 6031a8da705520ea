import type { Settings } from "@/lib/plan/schema";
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
