import type { Entry, LinkEntry } from "@/lib/plan/result";
import type { Changes } from "@/lib/rules/improve";
import type { Node, Problem } from "@/lib/rules/problem";
import { entryOf, generatedMenu } from "./entry-of";

/** Today's menus with the changes made. Shortcuts follow a menu's own entries, and More comes last. */
export function applyChanges({ nodes }: Problem, { hosts, tucked }: Changes): Entry {
  const entries = nodes.map((node) => entryOf(node, hosts.has(node)));
  const shortcuts: [Entry, Entry][] = [];
  const moreLists = new Map<Entry, Entry[]>();
  for (const node of nodes) {
    if (!node.parent) continue;
    const [entry, section] = [entries[node.index], entries[node.parent.index]];
    const host = hosts.get(node);
    if (host) shortcuts.push([entries[host.index], entry]);
    const staying = host ? linkLeftBy(node) : entry;
    if (tucked.has(node)) moreLists.set(section, [...(moreLists.get(section) ?? []), staying]);
    else section.children.push(staying);
  }
  for (const [host, entry] of shortcuts) host.children.push(entry);
  for (const [section, list] of moreLists) section.children.push(generatedMenu(list));
  return entries[0];
}

function linkLeftBy({ path, children, freedom: { place } }: Node): LinkEntry {
  return {
    kind: "link",
    link: path,
    ...(children.length > 0 && { opens: true }),
    ...(place !== "menu" && { place }),
    title: "",
    label: "",
    children: [],
  };
}
