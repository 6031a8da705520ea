import { menusOf, siteWideOf } from "./menu";
import { menuNotes } from "./notes";
import { toJson } from "./text";
import type { Export, ExportSource } from "./types";

const MENU_FORMAT = 1;

export function write(source: ExportSource): Export {
  const menus = menusOf(source);
  const siteWide = Object.fromEntries(siteWideOf(menus));
  const content = toJson({
    format: MENU_FORMAT,
    site: source.plan.site,
    tree: menus.home,
    ...siteWide,
  });
  return { content, notes: menuNotes(source) };
}
