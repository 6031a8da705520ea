import { stringify } from "yaml";
import { menusOf, siteWideOf, withOwnPage, type MenuItem } from "./menu";
import { menuNotes } from "./notes";
import { escapeRawLabel } from "./text";
import type { Export, ExportSource } from "./types";

interface NavEntry {
  [label: string]: string | NavEntry[];
}

/** Everything is quoted: MkDocs reads YAML 1.1, where No, 1:30, = and << are not text. */
const QUOTED = {
  defaultKeyType: "QUOTE_DOUBLE",
  defaultStringType: "QUOTE_DOUBLE",
  doubleQuotedAsJSON: true,
  aliasDuplicateObjects: false,
} as const;

export function write(source: ExportSource): Export {
  const menus = menusOf(source);
  // One branch at a time, as the library's model of a large site takes much memory.
  const branches = menus.home.children.map((item) => stringify([toNavEntry(item)], QUOTED));
  const nav = branches.length > 0 ? `\n${branches.join("").replace(/^(?=.)/gm, "  ")}` : " []\n";

  // MkDocs has one navigation. Other menus are data under `extra`, for the theme to draw.
  const others = siteWideOf(menus).map(([name, items]) => [name, items.map(toThemeItem)]);
  const extra =
    others.length > 0
      ? stringify({ extra: Object.fromEntries(others) }, { ...QUOTED, defaultKeyType: "PLAIN" })
      : "";
  return { content: `nav:${nav}${extra}`, notes: menuNotes(source) };
}

/** With the names that a theme knows from the items of `nav`. */
function toThemeItem({ label, url, children }: MenuItem): object {
  const beneath = children.length > 0 ? children.map(toThemeItem) : undefined;
  return { title: escapeRawLabel(label), url, children: beneath };
}

function toNavEntry(item: MenuItem): NavEntry {
  const link = item.children.length === 0 ? item.url : undefined;
  return { [escapeRawLabel(item.label)]: link ?? withOwnPage(item).map(toNavEntry) };
}
