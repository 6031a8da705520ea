import { menusOf, siteWideOf, type MenuItem } from "./menu";
import { menuNotes } from "./notes";
import { toJson } from "./text";
import type { Export, ExportSource } from "./types";

const MENU_FORMAT = 1;

export function write(source: ExportSource): Export {
  const menus = menusOf(source);
  const siteWide = Object.fromEntries(
    siteWideOf(menus).map(([name, items]) => [name, items.map(toEntry)]),
  );
  const content = toJson({
    format: MENU_FORMAT,
    site: source.plan.site,
    tree: toEntry(menus.home),
    ...siteWide,
  });
  return { content, notes: menuNotes(source) };
}

function toEntry({ page, children, ...entry }: MenuItem): object {
  return { ...entry, children: children.map(toEntry) };
}
