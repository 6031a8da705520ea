import type { Labels } from "@/lib/labels/labels";
import type { Entry } from "@/lib/plan/result";
import type { Settings } from "@/lib/plan/schema";
import { titleOf } from "@/lib/plan/topic-tree";
import { nameMenus, type Member } from "./name-menus";

/** Writes the title and label of every entry of a layout, its generated menus included. */
export function nameEntries(home: Entry, labels: Labels, settings: Settings): void {
  const root = labels.topicAt(home.path ?? "");
  if (root) [home.title, home.label] = [titleOf(root), labels.of(root)];

  /** Names all beneath a page or section, and returns the visits of it and of them. */
  function name(section: Entry): number {
    const visits = labels.topicAt(section.path ?? "")?.page?.visits;
    let total = section.kind === "page" ? Math.max(1, visits ?? 1) : 0;
    if (section.children.length === 0) return total;

    const members: Member[] = [];
    const collect = ({ children }: Entry, depth: number): void => {
      for (const entry of children) {
        if (entry.kind === "menu") collect(entry, depth + 1);
        else members.push({ entry, depth, weight: 0 });
      }
    };
    collect(section, 0);
    labels.write(members.map(({ entry }) => entry));
    for (const member of members) total += member.weight = name(member.entry);

    if (members.some(({ depth }) => depth > 0)) {
      const positions = new Map(
        members.map((member) => [member, labels.positionOf(member.entry.path ?? "")]),
      );
      members.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
      nameMenus(section, members, settings);
    }
    return total;
  }
  name(home);
}
