import { MAX_TEXT_LENGTH } from "@/lib/plan/bounds";
import { looksLikeAddress } from "../text/addresses";
import type { Row } from "../reading/rows";
import type { Format } from "./format";
import { firstLines, linesOf, type Line } from "../text/lines";
import { nestByDepth } from "../reading/nesting";
import { noteRow } from "../reading/report";
import { tidyName } from "../table/cells";
import { withInlineLinks } from "../text/markdown-links";

const BULLET =
  /^(?:-+|[*+•◦▪‣·–■□●○§\uf0a7\uf0b7\uf0d8]|o(?=\t)|(?:\d{1,3}|(?:[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5}))[.)]|\((?:\d{1,3}|[a-z])\)|(?<id>\d{1,3}(?:\.\d{1,3})+)\.?)\s+/;
const TICK_BOX = /^\[[ xX]\] /;
const HEADING = /^(#{1,6})\s+/;
/** A link may have a title in quotation marks, and a note after it. */
const MARKDOWN_LINK = /^\*{0,2}\[(.*?)\]\(<?((?:[^\s()<>]|\([^\s()]*\))*)>?(?: "[^"]*")?\)/;
/** The lines of a tree as `tree` draws it, in box characters or in ASCII. */
const BRANCHES = /^[\s│|]*(?:[├└┣┗][─━]+|[|`+\\][-_]{2,3}) ?/;
const TREE_SUMMARY = /^\d+ director(?:y|ies)(?:, \d+ files?)?$/;
/** Lines of settings, of markup and of logs, which may be indented too. */
const NO_TITLE = /^\s*(?:- )?[a-z_][\w.-]*(?: ?=|:(?: |$))|^\s*<\/?\w|\d\d:\d\d:\d\d/;
/** A question may be a title, and so may anything after a bullet. */
const PROSE = /^\s*\p{L}\S*(?: +\S+){4,}[.!]$|^\s*\p{L}.*,$/u;
const TAB_WIDTH = 4;
/** Markdown has six levels of heading, and list items stand beneath them all. */
const HEADING_LEVELS = 6;

export const outline: Format = {
  label: "Outline",
  kind: "authored",
  matches({ text }) {
    const lines = firstLines(withInlineLinks(text)).map(withoutBranches);
    const others = lines
      .map((line) => line.slice(0, MAX_TEXT_LENGTH))
      .filter((line) => NO_TITLE.test(line) || isProse(line));
    if (others.length > lines.length / 2) return false;
    // Cells after the indent make it a table, and braces make it code.
    if (lines.some((line) => line.trim().includes("\t") && !BULLET.test(line.trim()))) return false;
    if (lines.filter((line) => /[{};]$|",$/.test(line)).length > lines.length / 5) return false;
    const marked = lines.filter(
      (line) => /^\s/.test(line) || BULLET.test(line) || /^##+\s/.test(line),
    );
    return marked.length > 0 && marked.length >= lines.length / 5;
  },
  read({ text, report }) {
    const items: { row: Row; depth: number }[] = [];
    const styles: string[] = [];
    for (const line of linesOf(withInlineLinks(text))) {
      const item = line.text.length <= MAX_TEXT_LENGTH ? readLine(line, styles) : undefined;
      if (item) items.push(item);
      else noteRow(report.skipped, line.number, line.text, "Not the title of a page.");
    }
    return { rows: nestByDepth(items) };
  },
};

function isProse(line: string): boolean {
  return PROSE.test(line) && !BULLET.test(line.trimStart());
}

function withoutBranches(line: string): string {
  return line.replace(BRANCHES, (branches) => " ".repeat(branches.length));
}

/** `styles` has the kinds of numbering and bullet met since the last heading, the outermost first. */
function readLine(
  { number, text: line }: Line,
  styles: string[],
): { row: Row; depth: number } | undefined {
  const text = withoutBranches(line);
  const content = text.trimStart();
  const indent = text.slice(0, -content.length).replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
  const heading = HEADING.exec(content);
  const bullet = BULLET.exec(content);
  if (isProse(line) || TREE_SUMMARY.test(line)) return undefined;
  const label = tidyName(content.slice((heading ?? bullet)?.[0].length))
    .replace(TICK_BOX, "")
    .replace(/^\*\*(.+)\*\*$/, "$1");
  if (!/[\p{L}\p{N}\p{So}]/u.test(label) && label !== "/") return undefined;

  if (heading) styles.length = 0;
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

function styleLevel(marker: string, styles: string[]): number {
  // A line with no marker is above those that have one, never beneath them.
  if (!marker && styles.length > 0) return 0;
  // Markdown's bullets mean the same, where a word processor has one for each level.
  const shape = marker
    .trim()
    .replace(/\d+/, "1")
    .replace(/^[*+]$/, "-");
  const roman = shape.replace(/[ivx]+/, "i").replace(/[IVX]+/, "I");
  // A lone "i" or "v" may be a letter, so Roman numbers must have begun with one.
  const isRoman =
    /^\(?[ivx]+\W$/i.test(shape) && (styles.includes(roman) || /^\(?i\W$/i.test(shape));
  const style = isRoman ? roman : shape.replace(/[a-z]+/, "a").replace(/[A-Z]+/, "A");
  if (!styles.includes(style)) styles.push(style);
  return styles.indexOf(style);
}

/** "[Apply](/apply/)", "Apply (/apply/)", "Apply - /apply/", "/apply/" or only "Apply". */
function splitLabel(label: string): { title?: string; address?: string } {
  const link = MARKDOWN_LINK.exec(label);
  if (link)
    return { title: link[1] || undefined, address: /^(?:#|$)/.test(link[2]) ? undefined : link[2] };
  const cut = label.lastIndexOf(" ") + 1;
  const address = label.slice(cut).replace(/^[(<](.*)[)>]$/, "$1");
  if (!looksLikeAddress(address)) return { title: label };
  return { title: label.slice(0, cut).replace(/(?: [-–—|]|[:,])? $/, "") || undefined, address };
}
