import { stringify } from "smol-toml";
import type { Plan } from "@/lib/plan/schema";
import { namedMenusOf, type MenuItem } from "./menu";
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
}

/** Hugo sorts a weight of 0 last. The gaps leave room for entries added by hand. */
const WEIGHT_STEP = 10;
const IDENTIFIER_LENGTH = 40;

export function write(source: ExportSource): Export {
  const named = namedMenusOf(source);
  const menus = Object.fromEntries(
    named.map(([name, items]) => [name, flatten(items, source.plan)]),
  );
  return { content: stringify({ menus }), notes: menuNotes(source) };
}

function flatten(top: MenuItem[], plan: Plan): HugoEntry[] {
  const unique = uniqueNames();
  const entries: HugoEntry[] = [];
  const addMenu = (items: MenuItem[], parent?: string): void => {
    for (const [index, item] of items.entries()) {
      const { label, children } = item;
      const identifier = unique(identifierOf(label));
      entries.push({
        name: label,
        identifier,
        parent,
        weight: (index + 1) * WEIGHT_STEP,
        ...targetOf(item, plan),
      });
      addMenu(children, identifier);
    }
  };
  addMenu(top);
  return entries;
}

function targetOf(item: MenuItem, plan: Plan): Pick<HugoEntry, "pageRef" | "url"> {
  const path = generatedPathOf(item, plan)?.replace(/(?:(?:^|\/)index)?\.html$|\/$/, "");
  // Hugo puts the site's own folder before an address that starts at the root.
  const base = baseOf(plan);
  const url = item.url?.startsWith(base) ? item.url.slice(base.length - 1) : item.url;
  return { pageRef: path === undefined ? undefined : `/${path}`, url };
}

function identifierOf(label: string): string {
  const unaccented = label.normalize("NFKD").replace(/\p{M}/gu, "");
  const words = unaccented.toLowerCase().match(/[a-z\d]+/g) ?? ["entry"];
  return words.join("_").slice(0, IDENTIFIER_LENGTH);
}
