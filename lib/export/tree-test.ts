import { stringify } from "csv-stringify/sync";
import { GROUP_LABELS, type NavigationEntry } from "@/lib/navigation/entry";
import { labelOf, Menus } from "./menu";
import type { Export, ExportSource } from "./types";

/** Participants read these labels, so they carry no formula guard, and the file is named .txt. */
export function write(source: ExportSource): Export {
  const rows: string[][] = [];
  const menus = new Menus(source);
  function add(label: string, entries: NavigationEntry[], depth: number): void {
    rows.push([...Array<string>(depth).fill(""), label]);
    for (const entry of entries) add(labelOf(entry), menus.childrenOf(entry), depth + 1);
  }

  add(labelOf(menus.home), menus.childrenOf(menus.home), 0);
  // A tree test shows no page, so the footer and the utility strip can only be branches.
  for (const [name, entries] of menus.siteWide()) add(GROUP_LABELS[name], entries, 1);
  return { content: stringify(rows) };
}
