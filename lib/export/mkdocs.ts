import { stringify } from "yaml";
import { linkNotes, menuOf, withOwnPage, type MenuItem } from "./menu";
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
  // One branch at a time, as the library's model of a large site takes much memory.
  const branches = menuOf(source).children.map((item) => stringify([toNavEntry(item)], QUOTED));
  const nav = branches.length > 0 ? `\n${branches.join("").replace(/^(?=.)/gm, "  ")}` : " []\n";
  return { content: `nav:${nav}`, notes: linkNotes(source) };
}

function toNavEntry(item: MenuItem): NavEntry {
  const link = item.children.length === 0 ? item.url : undefined;
  return { [escapeRawLabel(item.title)]: link ?? withOwnPage(item).map(toNavEntry) };
}
