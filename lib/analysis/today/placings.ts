import { listEntries } from "@/lib/plan/entries";
import { placeOf } from "@/lib/plan/places";
import type { Place } from "@/lib/plan/values";
import type { Entry } from "@/lib/plan/result";
import type { TopicTree } from "@/lib/plan/topic-tree";
import { withShortcutsAsLinks } from "../menus/shortcuts";

/** Entries that share a place outside the menus. Today's site may have them there already. */
export interface Placing {
  kind: "place";
  place: Exclude<Place, "menu">;
  /** For a list: the section that it is in. */
  section?: Entry;
  /** Their labels, or for those out of the navigation their paths. */
  members: string[];
}

/** The utility strip, the footer, each list, and then what is out of the navigation. */
export function listPlacings({ topics }: TopicTree, layout: Entry): Placing[] {
  const home = withShortcutsAsLinks(layout);
  const labelsIn = ({ children }: Entry, place: Place): string[] =>
    children.filter((child) => child.place === place).map(({ label }) => label);

  const placings: Omit<Placing, "kind">[] = [
    { place: "utility", members: labelsIn(home, "utility") },
    { place: "footer", members: labelsIn(home, "footer") },
    ...listEntries(home)
      .filter(({ entry }) => entry.children.length > 0)
      .map(({ entry }) => ({
        place: "list" as const,
        section: entry,
        members: labelsIn(entry, "list"),
      })),
    {
      place: "none",
      members: topics.filter((topic) => placeOf(topic) === "none").map(({ path }) => path),
    },
  ];
  return placings
    .filter(({ members }) => members.length > 0)
    .map((placing) => ({ kind: "place", ...placing }));
}
