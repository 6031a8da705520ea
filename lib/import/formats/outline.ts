import { MAX_TEXT_LENGTH } from "@/lib/plan/bounds";
import { looksLikeAddress } from "../text/addresses";
import type { Row } from "../reading/rows";
import type { Format } from "./format";
import { firstLines, linesOf, type Line } from "../text/lines";
import { nestByDepth } from "../reading/nesting";
import { noteRow } from "../reading/report";
import { tidyName } from "../table/values";

const BULLET = /^(?:[-*+•◦▪‣·–]|\d{1,3}[.)]|(?<id>\d{1,3}(?:\.\d{1,3})+)\.?)\s+/;
const HEADING = /^(#{1,6})\s+/;
const MARKDOWN_LINK = /^\[(.*)\]\((\S+)\)$/;
const TAB_WIDTH = 4;
/** Markdown has six levels of heading, and list items stand beneath them all. */
const HEADING_LEVELS = 6;

export const outline: Format = {
  label: "Outline",
  kind: "authored",
  matches({ text }) {
    const lines = firstLines(text);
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
    for (const line of linesOf(text)) {
      const item = line.text.length <= MAX_TEXT_LENGTH ? readLine(line) : undefined;
      if (item) items.push(item);
      else noteRow(report.skipped, line.number, line.text, "Not the title of a page.");
    }
    return { rows: nestByDepth(items) };
  },
};

function readLine({ number, text }: Line): { row: Row; depth: number } | undefined {
  const content = text.trimStart();
  const indent = text.slice(0, -content.length).replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
  const heading = HEADING.exec(content);
  const bullet = BULLET.exec(content);
  const label = tidyName(content.slice((heading ?? bullet)?.[0].length)).replace(
    /^\*\*(.+)\*\*$/,
    "$1",
  );
  if (!/[\p{L}\p{N}\p{So}]/u.test(label) && label !== "/") return undefined;

  const numbered = (bullet?.groups?.id?.split(".").length ?? 1) - 1;
  const depth = heading ? heading[1].length : HEADING_LEVELS + 1 + indent + numbered;
  const { title, address } = splitLabel(label);
  return { row: { number, address, values: { title } }, depth };
}

/** "[Apply](/apply/)", "Apply (/apply/)", "Apply - /apply/", "/apply/" or only "Apply". */
function splitLabel(label: string): { title?: string; address?: string } {
  const link = MARKDOWN_LINK.exec(label);
  if (link)
    return { title: link[1] || undefined, address: link[2].startsWith("#") ? undefined : link[2] };
  const cut = label.lastIndexOf(" ") + 1;
  const address = label.slice(cut).replace(/^[(<](.*)[)>]$/, "$1");
  if (!looksLikeAddress(address)) return { title: label };
  return { title: label.slice(0, cut).replace(/(?: [-–—|]|[:,])? $/, "") || undefined, address };
}
