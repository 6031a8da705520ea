import type { Entry, LinkEntry } from "@/lib/plan/result";
import type { Changes } from "@/lib/rules/improve";
import { menusGrow } from "@/lib/rules/menus";
import type { Node, Problem } from "@/lib/rules/problem";
import { entryOf, generatedMenu, markPlace } from "./entry-of";

/** Today's menus with the changes made. Shortcuts follow a menu's own entries, and More comes last. */
export function applyChanges({ nodes, settings }: Problem, { hosts, tucked }: Changes): Entry {
  const entries = nodes.map((node) => entryOf(node, hosts.has(node)));
  const shortcuts: [host: Node, node: Node][] = [];
  const moreLists = new Map<Node, Entry[]>();
  for (const node of nodes) {
    const { parent, index } = node;
    if (!parent || node.isGap) continue;
    const host = hosts.get(node);
    if (host) shortcuts.push([host, node]);
    const staying = host ? linkLeftBy(node) : entries[index];
    if (tucked.has(node)) moreLists.set(parent, [...(moreLists.get(parent) ?? []), staying]);
    else entries[(node.shownIn ?? parent).index].children.push(staying);
  }

  if (menusGrow(settings)) {
    const free = settings.homeWidth - entries[0].children.filter(({ place }) => !place).length;
    const inMain = shortcuts.flatMap(([host, node]) => (host.parent ? [] : node));
    for (const { index } of inMain.sort(byClaimToMainMenu).slice(Math.max(0, free))) {
      entries[index].place = "utility";
    }
  }
  for (const [host, { index }] of shortcuts) {
    const { children } = entries[host.index];
    const more = host.ownMore ? children.indexOf(entries[host.ownMore.index]) : children.length;
    children.splice(more, 0, entries[index]);
  }
  for (const [{ index, ownMore }, list] of moreLists) {
    if (ownMore) entries[ownMore.index].children.push(...list);
    else entries[index].children.push(generatedMenu(list));
  }
  return entries[0];
}

/** A section comes first, since the utility strip is a poor place for a sub-menu. */
function byClaimToMainMenu(a: Node, b: Node): number {
  return (
    Math.sign(b.children.length) - Math.sign(a.children.length) ||
    b.cents - a.cents ||
    b.visits - a.visits
  );
}

function linkLeftBy(node: Node): LinkEntry {
  const link: LinkEntry = {
    kind: "link",
    link: node.path,
    ...(node.children.length > 0 && { opens: true }),
    title: "",
    label: "",
    children: [],
  };
  markPlace(link, node);
  return link;
}
