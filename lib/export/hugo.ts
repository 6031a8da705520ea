import { stringify } from "smol-toml";
import { linkNotes, menuOf, type MenuItem } from "./menu";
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
  const unique = uniqueNames();
  const main: HugoEntry[] = [];
  const addMenu = (items: MenuItem[], parent?: string): void => {
    for (const [index, { title, url, children }] of items.entries()) {
      const identifier = unique(identifierOf(title));
      main.push({ name: title, identifier, parent, weight: (index + 1) * WEIGHT_STEP, url });
      addMenu(children, identifier);
    }
  };
  addMenu(menuOf(source).children);
  return { content: stringify({ menus: { main } }), notes: linkNotes(source) };
}

function identifierOf(title: string): string {
  const unaccented = title.normalize("NFKD").replace(/\p{M}/gu, "");
  const words = unaccented.toLowerCase().match(/[a-z\d]+/g) ?? ["entry"];
  return words.join("_").slice(0, IDENTIFIER_LENGTH);
}
