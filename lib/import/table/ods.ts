import { decodeXML } from "entities";

const TAG = /<(style:style|style:table-properties|table:table)\s([^<>]*)>/g;

/** The names of an ods file's hidden sheets. A sheet is hidden by its style, which the library does not read. */
export function hiddenOdsSheets(content: string): Set<string> {
  const [styles, sheets] = [new Set<string>(), new Set<string>()];
  let style = "";
  for (const [, element, attributes] of content.matchAll(TAG)) {
    const valueOf = (name: string): string =>
      new RegExp(`\\b${name}="([^"]*)"`).exec(attributes)?.[1] ?? "";
    if (element === "style:style") style = valueOf("style:name");
    else if (valueOf("table:display") === "false") styles.add(style);
    else if (styles.has(valueOf("table:style-name"))) sheets.add(decodeXML(valueOf("table:name")));
  }
  return sheets;
}
