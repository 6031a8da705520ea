import { checkRowCount } from "../reading/rows";
import { checkCellCount, gridOf, isFilled, widthOf, type Grid } from "./cells";
import { addLinks } from "./links";

/** The line of dashes beneath a Markdown table's headings. */
const RULE = /^(?=.*\|)[ \t|:]*-[ \t|:-]*$/m;
const LINK = /^\[([^\]]*)\]\((\S+)\)$/;
const MARKED_UP = /^<(\S+)>$|^`(.*)`$|^\*\*(.*)\*\*$/;

export function hasMarkdownTable(text: string): boolean {
  return RULE.test(text.slice(0, 10_000));
}

/** The rows of a Markdown table, numbered by their lines. None if the text has no such table. */
export function markdownGrid(text: string): Grid | undefined {
  if (!hasMarkdownTable(text)) return undefined;
  const written = text
    .split("\n")
    .map((line) => (line.includes("|") && !RULE.test(line) ? cellsOf(line) : []));
  const rows = written
    .map((cells, index) => ({ number: index + 1, cells: cells.map(wordsOf) }))
    .filter(({ cells }) => cells.some(isFilled));
  checkRowCount(rows.length);
  checkCellCount(rows.length * widthOf(rows));
  addLinks(rows, ({ number }, column) => LINK.exec(written[number - 1][column] ?? "")?.[2]);
  return { ...gridOf(rows), delimiter: "\t" };
}

function cellsOf(line: string): string[] {
  return line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim().replaceAll("\\|", "|"));
}

function wordsOf(cell: string): string {
  return (LINK.exec(cell) ?? MARKED_UP.exec(cell))?.slice(1).find(Boolean) ?? cell;
}
