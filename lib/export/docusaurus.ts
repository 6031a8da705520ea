import { namedMenusOf, withOwnPage, type MenuItem } from "./menu";
import { menuNotes } from "./notes";
import { escapeMarkup, toJson } from "./text";
import type { Export, ExportSource } from "./types";
import { uniqueNames } from "./unique-names";

type LabelledItem =
  | { type: "category"; label: string; key?: string; items: SidebarItem[] }
  | { type: "link"; label: string; key?: string; href: string };
type SidebarItem = LabelledItem | { type: "html"; value: string; defaultStyle: true };

export function write(source: ExportSource): Export {
  const named = namedMenusOf(source);
  const sidebars = Object.fromEntries(named.map(([name, items]) => [name, toSidebar(items)]));
  return { content: toJson(sidebars), notes: menuNotes(source) };
}

function toSidebar(items: MenuItem[]): SidebarItem[] {
  const sidebar = items.map(toSidebarItem);
  const labelled = listLabelled(sidebar);
  addKeys(labelled.filter((item) => item.type === "category"));
  addKeys(labelled.filter((item) => item.type === "link"));
  return sidebar;
}

function toSidebarItem(item: MenuItem): SidebarItem {
  const { label, url } = item;
  if (item.children.length > 0) {
    return { type: "category", label, items: withOwnPage(item).map(toSidebarItem) };
  }
  // Docusaurus refuses a link with no address, and a category with no items.
  return url
    ? { type: "link", label, href: url }
    : { type: "html", value: escapeMarkup(label), defaultStyle: true };
}

function listLabelled(items: SidebarItem[]): LabelledItem[] {
  return items.flatMap((item) => {
    if (item.type === "html") return [];
    return item.type === "link" ? item : [item, ...listLabelled(item.items)];
  });
}

/** Docusaurus tells items of one type apart by their label, unless they have a key. */
function addKeys(items: LabelledItem[]): void {
  const counts = new Map<string, number>();
  for (const { label } of items) counts.set(label, (counts.get(label) ?? 0) + 1);
  const unique = uniqueNames(items.map(({ label }) => label).filter((it) => counts.get(it) === 1));
  for (const item of items) {
    if (counts.get(item.label) !== 1) item.key = unique(item.label);
  }
}
