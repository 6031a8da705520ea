import { HOME_TITLE } from "@/lib/labels/vocabulary";
import { MAX_TEXT_LENGTH } from "@/lib/plan/bounds";
import type { Row } from "../reading/rows";
import type { Format } from "./format";
import type { Line } from "../text/lines";
import { nestByDepth } from "../reading/nesting";
import { noteRow } from "../reading/report";
import { tidyName } from "../table/cells";
import { MARKDOWN_LINK, splitLabel } from "../text/labels";
import { isOtherText } from "../text/other-text";
import { outlineLines } from "../text/outline-lines";
import { BULLET, styleLevel, type Styles } from "../text/outline-marks";

const TICK_BOX = /^\[[ xX]\] /;
const HEADING = /^(#{1,6})\s+/;
const ADDRESS_FIELD = /^(?:url|path|route|slug|link)$/i;
const SAMPLE_LENGTH = 50_000;
const TAB_WIDTH = 4;
/** Markdown has six levels of heading, and list items stand beneath them all. */
const HEADING_LEVELS = 6;

interface Item {
  row: Row;
  depth: number;
}

export const outline: Format = {
  label: "Outline",
  kind: "authored",
  matches({ text }) {
    const sample = [...outlineLines(text.trimStart().slice(0, SAMPLE_LENGTH))];
    const others = sample.filter((line) => line.isAside || isOtherText(line.text));
    if (others.length > sample.length / 2) return false;
    const lines = sample.map((line) => line.text);
    // Cells after the indent make it a table, and braces make it code.
    if (lines.some((line) => line.trim().includes("\t") && !BULLET.test(line.trim()))) return false;
    if (lines.filter((line) => /[{};]$|",$/.test(line)).length > lines.length / 5) return false;
    const marked = lines.filter(
      (line) =>
        /^\s|^##+\s/.test(line) ||
        BULLET.test(line) ||
        MARKDOWN_LINK.exec(line.slice(0, MAX_TEXT_LENGTH))?.index === 0,
    );
    return marked.length > 0 && marked.length >= lines.length / 5;
  },
  read({ text, report }) {
    const items: Item[] = [];
    const styles: Styles = new Map();
    for (const line of outlineLines(text)) {
      const item = line.isAside ? undefined : readLine(line, styles);
      const above = items.at(-1);
      if (item && above && givesAddress(item, above)) above.row.address = item.row.address;
      else if (item) items.push(item);
      else noteRow(report.skipped, line.number, line.text, "Not the title of a page.");
    }
    if (startsWithOwnTitle(items)) {
      const [{ row }] = items.splice(0, 1);
      noteRow(report.skipped, row.number, row.values.title ?? "", "The title of the document.");
    }
    return { rows: nestByDepth(items) };
  },
};

/** "URL: /apply/" right beneath a title is that page's address, and no page called URL. */
function givesAddress({ row, depth }: Item, above: Item): boolean {
  const isField = row.address !== undefined && ADDRESS_FIELD.test(row.values.title ?? "");
  return isField && depth > above.depth && above.row.address === undefined;
}

/** A line above all others stands for home, unless home comes next, as after "# Site map". */
function startsWithOwnTitle([first, ...rest]: Item[]): boolean {
  const next = rest.at(0)?.row;
  if (!next || first.row.address || HOME_TITLE.test(first.row.values.title ?? "")) return false;
  const isHome = next.address === "/" || HOME_TITLE.test(next.values.title ?? "");
  return isHome && rest.every(({ depth }) => depth > first.depth);
}

/** `styles` starts afresh at each heading. */
function readLine({ number, text }: Line, styles: Styles): Item | undefined {
  const content = text.trimStart();
  const indent = text.slice(0, -content.length).replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
  const heading = HEADING.exec(content);
  const bullet = BULLET.exec(content);
  const label = tidyName(content.slice((heading ?? bullet)?.[0].length)).replace(TICK_BOX, "");
  if (!/[\p{L}\p{N}\p{So}]/u.test(label) && label !== "/") return undefined;

  if (heading) styles.clear();
  // "1.0" is "1". With no indent, "a." is beneath "1." because it came later.
  const id = bullet?.groups?.id?.replace(/(?:\.0)+$/, "");
  const numbered = id
    ? styleLevel("1.", styles) + id.split(".").length - 1
    : indent === 0 && !heading
      ? styleLevel(bullet?.[0] ?? "", styles)
      : 0;
  // Numbering ranks only the lines of one indent.
  const depth = heading
    ? heading[1].length
    : HEADING_LEVELS + 1 + indent + numbered / MAX_TEXT_LENGTH;
  const { title, address } = splitLabel(label);
  return { row: { number, address, values: { title } }, depth };
}
