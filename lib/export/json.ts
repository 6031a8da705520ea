import type { NavigationEntry } from "@/lib/navigation/entry";
import { labelOf, Menus } from "./menu";
import { menuNotes } from "./notes";
import { toJson, toLabel } from "./text";
import type { Export, ExportSource } from "./types";

const MENU_FORMAT = 1;

export function write(source: ExportSource): Export {
  const menus = new Menus(source);
  const toEntry = (entry: NavigationEntry): object => {
    // As in a result, the page is at its nearest place, and the place that it came from has a link.
    const isLink = entry.kind === "link" ? !entry.promoted : entry.nearest !== undefined;
    return {
      kind: isLink ? "link" : entry.link === undefined ? entry.kind : "page",
      title: toLabel(entry.title),
      label: labelOf(entry),
      path: isLink ? undefined : (menus.pageOf(entry)?.path ?? entry.path ?? entry.link),
      url: menus.urlOf(entry),
      promoted: entry.promoted || undefined,
      column: entry.column || undefined,
      children: menus.childrenOf(entry).map(toEntry),
    };
  };
  const siteWide = Object.fromEntries(
    menus.siteWide().map(([name, entries]) => [name, entries.map(toEntry)]),
  );
  const content = toJson({
    format: MENU_FORMAT,
    site: source.plan.site,
    tree: toEntry(menus.home),
    ...siteWide,
  });
  return { content, notes: menuNotes(source) };
}
