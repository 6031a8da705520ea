import type { Labels } from "@/lib/labels/labels";
import type { Entry } from "@/lib/plan/result";
import type { Settings } from "@/lib/plan/schema";
import { titleOf } from "@/lib/plan/topic-tree";
import { nameMenus, type Member } from "./name-menus";

/** Writes the title and label of every entry of a layout, its generated menus included. */
export function nameEntries(home: Entry, labels: Labels, settings: Settings): void {
  const root = labels.topicAt(home.path ?? "");
  if (root) [home.title, home.label] = [titleOf(root), labels.of(root)];

  /** Names all beneath a page or section, and returns their visits. */
  function name(section: Entry): number {
    const members: Member[] = [];
    const collect = ({ children }: Entry, depth: number): void => {
      for (const entry of children) {
        if (entry.kind === "menu") collect(entry, depth + 1);
        else members.push({ entry, depth, weight: 0, position: 0 });
      }
    };
    collect(section, 0);

    let total = 0;
    const positions = labels.write(
      members.map(({ entry }) => entry),
      section.path,
    );
    members.forEach((member, index) => {
      const { kind, children } = member.entry;
      member.position = positions[index];
      if (kind === "page") member.weight = Math.max(1, labels.visitsAt(member.position) ?? 1);
      if (children.length > 0) member.weight += name(member.entry);
      total += member.weight;
    });
    if (members.some(({ depth }) => depth > 0)) {
      nameMenus(
        section,
        members.sort((a, b) => a.position - b.position),
        settings,
        labels.languageAt(section.path ?? ""),
      );
    }
    return total;
  }
  name(home);
}
