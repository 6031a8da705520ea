import { stringify } from "csv-stringify/sync";
import { SITE_WIDE_NAMES } from "@/lib/analysis/menus/trail";
import { menusOf, siteWideOf, type MenuItem } from "./menu";
import type { Export, ExportSource } from "./types";

/** Participants read these labels, so they carry no formula guard, and the file is named .txt. */
export function write(source: ExportSource): Export {
  const rows: string[][] = [];
  function add({ label, children }: Pick<MenuItem, "label" | "children">, depth: number): void {
    rows.push([...Array<string>(depth).fill(""), label]);
    for (const child of children) add(child, depth + 1);
  }

  const menus = menusOf(source);
  add(menus.home, 0);
  // A tree test shows no page, so the footer and the utility strip can only be branches.
  for (const [name, children] of siteWideOf(menus))
    add({ label: SITE_WIDE_NAMES[name], children }, 1);
  return { content: stringify(rows) };
}
