import { linkNotes, menuOf } from "./menu";
import { toJson } from "./text";
import type { Export, ExportSource } from "./types";

const MENU_FORMAT = 1;

export function write(source: ExportSource): Export {
  const menus = { format: MENU_FORMAT, site: source.plan.site, tree: menuOf(source) };
  return { content: toJson(menus), notes: linkNotes(source) };
}
