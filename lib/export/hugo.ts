import { stringify } from "smol-toml";
import { stringify as toYaml } from "yaml";
import type { NavigationEntry } from "@/lib/navigation/entry";
import { setUpOf } from "@/lib/plan/cms";
import { labelOf, Menus } from "./menu";
import { menuNotes } from "./notes";
import { baseOf, generatedPathOf } from "./site-paths";
import { toJson } from "./text";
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

const WRITERS = {
  TOML: (menus: object): string => stringify(menus),
  // Quoted, as Hugo reads YAML 1.1, where No and 1:30 are not text.
  YAML: (menus: object): string =>
    toYaml(menus, {
      defaultStringType: "QUOTE_DOUBLE",
      defaultKeyType: "PLAIN",
      doubleQuotedAsJSON: true,
    }),
  JSON: toJson,
};

export function write(source: ExportSource): Export {
  const drawn = new Menus(source);
  const {
    file,
    syntax = "TOML",
    names = {},
    others,
    folder = "",
  } = setUpOf(source.plan).hugo ?? {};
  const menus = Object.fromEntries(
    drawn.named().map(([name, entries]) => [names[name] ?? name, flatten(entries, drawn, folder)]),
  );
  const notes = menuNotes(source);
  if (!file) return { content: stringify({ menus }), notes };
  notes.unshift(`Save it as config/_default/${file}, in place of any file of that name.`);
  return { content: WRITERS[syntax]({ ...others, ...menus }), fileName: file, notes };
}

function flatten(top: NavigationEntry[], menus: Menus, folder: string): HugoEntry[] {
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
        ...hugoTargetOf(item, menus, folder),
        params: item.column ? { column: true } : undefined,
      });
      addMenu(menus.childrenOf(item), identifier);
    }
  };
  addMenu(top);
  return entries;
}

/** `folder` is the language's, which an address has and a `pageRef` has not. */
function hugoTargetOf(
  item: NavigationEntry,
  menus: Menus,
  folder: string,
): Pick<HugoEntry, "pageRef" | "url"> {
  const path = generatedPathOf(item, menus)?.replace(/(?:(?:^|\/)index)?\.html$|\/$/, "");
  // Hugo puts the site's own folder before an address that starts at the root.
  const [base, address] = [baseOf(menus.plan), menus.urlOf(item)];
  const url = address?.startsWith(base) ? address.slice(base.length - 1) : address;
  const page = path === undefined ? undefined : `/${path}`;
  const isInFolder = folder !== "" && `${page}/`.startsWith(`${folder}/`);
  return { pageRef: isInFolder ? page?.slice(folder.length) || "/" : page, url };
}

function identifierOf(label: string): string {
  const unaccented = label.normalize("NFKD").replace(/\p{M}/gu, "");
  const words = unaccented.toLowerCase().match(/[a-z\d]+/g) ?? ["entry"];
  return words.join("_").slice(0, IDENTIFIER_LENGTH);
}
