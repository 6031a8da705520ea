import { stringify } from "smol-toml";
import type { NavigationEntry } from "@/lib/navigation/entry";
import { labelOf, Menus } from "./menu";
import { menuNotes } from "./notes";
import { baseOf, generatedPathOf } from "./site-paths";
import type { Export, ExportSource } from "./types";
import { uniqueNames } from "./unique-names";

interface HugoEntry {
  name: string;
  identifier: string;
  parent?: string;
  weight: number;
  /** Only this marks the current page. If no page has it, Hugo falls back on the url. */
  pageRef?: string;
  url?: string;
  /** For the theme to read. */
  params?: { column: true };
}

/** Hugo sorts a weight of 0 last. The gaps leave room for entries added by hand. */
const WEIGHT_STEP = 10;
const IDENTIFIER_LENGTH = 40;

export function write(source: ExportSource): Export {
  const drawn = new Menus(source);
  const menus = Object.fromEntries(
    drawn.named().map(([name, entries]) => [name, flatten(entries, drawn)]),
  );
  return { content: stringify({ menus }), notes: menuNotes(source) };
}

function flatten(top: NavigationEntry[], menus: Menus): HugoEntry[] {
  const unique = uniqueNames();
  const entries: HugoEntry[] = [];
  const addMenu = (items: NavigationEntry[], parent?: string): void => {
    for (const [index, item] of items.entries()) {
      const name = labelOf(item);
      const identifier = unique(identifierOf(name));
      entries.push({
        name,
        identifier,
        parent,
        weight: (index + 1) * WEIGHT_STEP,
        ...hugoTargetOf(item, menus),
        params: item.column ? { column: true } : undefined,
      });
      addMenu(menus.childrenOf(item), identifier);
    }
  };
  addMenu(top);
  return entries;
}

function hugoTargetOf(item: NavigationEntry, menus: Menus): Pick<HugoEntry, "pageRef" | "url"> {
  const path = generatedPathOf(item, menus)?.replace(/(?:(?:^|\/)index)?\.html$|\/$/, "");
  // Hugo puts the site's own folder before an address that starts at the root.
  const [base, address] = [baseOf(menus.plan), menus.urlOf(item)];
  const url = address?.startsWith(base) ? address.slice(base.length - 1) : address;
  return { pageRef: path === undefined ? undefined : `/${path}`, url };
}

function identifierOf(label: string): string {
  const unaccented = label.normalize("NFKD").replace(/\p{M}/gu, "");
  const words = unaccented.toLowerCase().match(/[a-z\d]+/g) ?? ["entry"];
  return words.join("_").slice(0, IDENTIFIER_LENGTH);
}
