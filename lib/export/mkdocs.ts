import { stringify } from "yaml";
import { linkNotes, menuOf, withOwnPage, type MenuItem } from "./menu";
import { escapeRawLabel } from "./text";
import type { Export, ExportSource } from "./types";

interface NavEntry {
  [label: string]: string | NavEntry[];
}

export function write(source: ExportSource): Export {
  // Everything is quoted: MkDocs reads YAML 1.1, where No, 1:30, = and << are not text.
  const nav = stringify(menuOf(source).children.map(toNavEntry), {
    defaultKeyType: "QUOTE_DOUBLE",
    defaultStringType: "QUOTE_DOUBLE",
    lineWidth: 0,
    aliasDuplicateObjects: false,
  });
  return { content: `nav:\n${nav.replace(/^(?=.)/gm, "  ")}`, notes: linkNotes(source) };
}

function toNavEntry(item: MenuItem): NavEntry {
  const link = item.children.length === 0 ? item.url : undefined;
  return { [escapeRawLabel(item.title)]: link ?? withOwnPage(item).map(toNavEntry) };
}
