import { stringify } from "smol-toml";
import { namedMenusOf, type MenuItem } from "./menu";
import { menuNotes } from "./notes";
import type { Export, ExportSource } from "./types";
import { uniqueNames } from "./unique-names";

interface HugoEntry {
  name: string;
  identifier: string;
  parent?: string;
  weight: number;
  url?: string;
}

/** Hugo sorts a weight of 0 last. The gaps leave room for entries added by hand. */
const WEIGHT_STEP = 10;
const IDENTIFIER_LENGTH = 40;

export function write(source: ExportSource): Export {
  const named = namedMenusOf(source);
  const menus = Object.fromEntries(named.map(([name, items]) => [name, flatten(items)]));
  return { content: stringify({ menus }), notes: menuNotes(source) };
}

function flatten(top: MenuItem[]): HugoEntry[] {
  const unique = uniqueNames();
  const entries: HugoEntry[] = [];
  const addMenu = (items: MenuItem[], parent?: string): void => {
    for (const [index, { label, url, children }] of items.entries()) {
      const identifier = unique(identifierOf(label));
      entries.push({ name: label, identifier, parent, weight: (index + 1) * WEIGHT_STEP, url });
      addMenu(children, identifier);
    }
  };
  addMenu(top);
  return entries;
}

function identifierOf(label: string): string {
  const unaccented = label.normalize("NFKD").replace(/\p{M}/gu, "");
  const words = unaccented.toLowerCase().match(/[a-z\d]+/g) ?? ["entry"];
  return words.join("_").slice(0, IDENTIFIER_LENGTH);
}
