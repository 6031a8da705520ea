import { stringify } from "yaml";
import { linkNotes, menuOf, withOwnPage, type MenuItem } from "./menu";
import { escapeRawLabel } from "./text";
import type { Export, ExportSource } from "./types";

interface NavEntry {
  [label: string]: string | NavEntry[];
}

export function write(source: ExportSource): Export {
  // MkDocs reads YAML 1.1, where an unquoted No, 1:30 or 2025-01-01 is not text.
  const content = stringify(
    { nav: menuOf(source).children.map(toNavEntry) },
    { version: "1.1", singleQuote: false, lineWidth: 0, aliasDuplicateObjects: false },
  );
  return { content, notes: linkNotes(source) };
}

function toNavEntry(item: MenuItem): NavEntry {
  const link = item.children.length === 0 ? item.url : undefined;
  return { [escapeRawLabel(item.title)]: link ?? withOwnPage(item).map(toNavEntry) };
}
