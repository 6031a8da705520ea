import type { NavigationEntry } from "@/lib/navigation/entry";
import { cmsOf, setUpOf } from "@/lib/plan/cms";
import { labelOf, Menus } from "./menu";
import { menuNotes } from "./notes";
import { fromRoot } from "./site-paths";
import { escapeMarkup, toJson } from "./text";
import type { Export, ExportSource } from "./types";
import { uniqueNames } from "./unique-names";

interface Doc {
  type: "doc";
  id: string;
}
type LabelledItem =
  | {
      type: "category";
      label: string;
      key?: string;
      link?: object;
      collapsible?: false;
      items: SidebarItem[];
    }
  | (Doc & { label: string; key?: string })
  | { type: "link"; label: string; key?: string; href: string };
type SidebarItem = LabelledItem | { type: "html"; value: string; defaultStyle: true };

export function write(source: ExportSource): Export {
  const menus = new Menus(source);
  const { names = {}, others } = setUpOf(source.plan).docusaurus ?? {};
  const sidebars = Object.fromEntries(
    menus.named().map(([name, items]) => [names[name] ?? name, toSidebar(items, menus)]),
  );
  return { content: toJson({ ...others, ...sidebars }), notes: menuNotes(source) };
}

function toSidebar(items: NavigationEntry[], menus: Menus): SidebarItem[] {
  const sidebar = items.map((item) => toSidebarItem(item, menus));
  const labelled = listLabelled(sidebar);
  for (const type of ["category", "link", "doc"])
    addKeys(labelled.filter((item) => item.type === type));
  return sidebar;
}

function toSidebarItem(item: NavigationEntry, menus: Menus): SidebarItem {
  const [label, url, page] = [labelOf(item), menus.urlOf(item), menus.pageOf(item)];
  const id = url && !page?.source?.endsWith(".md") ? page?.source : undefined;
  const link: Doc | undefined = id ? { type: "doc", id } : undefined;
  const { link: index, collapsed, description, ...looks } = cmsOf(menus.rowOf(item)).item ?? {};
  if (menus.childrenOf(item).length > 0) {
    // Docusaurus makes a generated index itself, at the address that the slug gives.
    const slug = page?.newPath?.replace(/^\/docs(?=\/)/, "");
    const own = link ?? (index ? { ...index, ...(slug && { slug }) } : undefined);
    const beneath = own ? menus.childrenOf(item) : menus.withOwnPage(item);
    // A column is always open.
    const collapsible = item.column ? false : undefined;
    return {
      type: "category",
      label,
      link: own,
      collapsible,
      ...{ ...looks, description, collapsed: item.column ? undefined : collapsed },
      items: beneath.map((it) => toSidebarItem(it, menus)),
    };
  }
  if (link) return { ...link, label, ...looks };
  // Docusaurus refuses a link with no address, and a category with no items.
  return url
    ? { type: "link", label, href: fromRoot(url, menus.plan), ...{ ...looks, description } }
    : { type: "html", value: escapeMarkup(label), defaultStyle: true };
}

function listLabelled(items: SidebarItem[]): LabelledItem[] {
  return items.flatMap((item) => {
    if (item.type === "html") return [];
    return item.type === "category" ? [item, ...listLabelled(item.items)] : item;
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
