import { listEntries } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";
import type { Settings } from "@/lib/plan/schema";
import { titleOf, type TopicTree } from "@/lib/plan/topic-tree";
import { nameMenus, type Member } from "./name-menus";

/** Writes the title of every entry into a layout, those of its generated menus included. */
export function nameEntries(tree: Entry, { topics }: TopicTree, settings: Settings): void {
  const positions = new Map<string, number>();
  topics.forEach(({ path }, position) => positions.set(path, position));

  // From the leaves up, since a menu is named after its members.
  const members = new Map<Entry, Member>();
  const weights = new Map<Entry, number>();
  for (const { entry, depth, parent } of listEntries(tree).reverse()) {
    let weight = weights.get(entry) ?? 0;
    if (entry.kind !== "menu") {
      const position = positions.get(entry.path) ?? topics.length;
      const topic = topics.at(position);
      if (topic) entry.title = titleOf(topic);
      if (entry.kind === "page") weight += Math.max(1, topic?.page?.visits ?? 1);
      members.set(entry, { entry, depth, weight, position });
      nameMenus(entry, members, settings.layout === "free");
    }
    if (parent) weights.set(parent.entry, (weights.get(parent.entry) ?? 0) + weight);
  }
}
