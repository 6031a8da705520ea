import { looksLikeAddress } from "../text/addresses";
import { isFilled, nameOf, textOf, widthOf, type Cell, type Grid, type TableRow } from "./cells";
import { countKnownHeadings } from "./headings";
import { splitTrail } from "./levels";
import { matchValues } from "./match-values";
import { findLevelColumns, matchRoles } from "./match-roles";
import type { Column, Table } from "./table";
import { TOTAL } from "./totals";

/** How far down the headings are looked for, past titles and comments. */
const MOST_TITLE_ROWS = 50;
const MOST_COLUMNS = 1_000;

/** Finds a grid's headings, and what each column most likely holds. */
export function describeTable(grid: Grid): Table {
  const at = findHeader(grid);
  const header = at < 0 ? undefined : grid.sample[at];
  const body = header
    ? firstTable(grid.sample.slice(at + 1)).filter(
        ({ cells }) => !TOTAL.test(textOf(cells[header.cells.length])),
      )
    : grid.sample;
  const width = Math.max(header?.cells.length ?? 0, widthOf(body));
  const columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index): Column => {
    const heading = textOf(header?.cells[index]);
    const examples = body.map((row) => textOf(row.cells[index])).filter(Boolean);
    return { index, heading, name: nameOf(heading), examples, role: "ignore" };
  });
  const table = { grid, header, preamble: grid.sample.slice(0, Math.max(at, 0)), columns };
  matchRoles(table, body);
  matchValues(table);
  return table;
}

/** A report may go on with another table, after an empty row. It says nothing of these columns. */
function firstTable(rows: TableRow[]): TableRow[] {
  const next = rows.findIndex(
    ({ number, cells }, at) =>
      at > 0 &&
      number > rows[at - 1].number + 1 &&
      cells.every((cell) => !/[\d/]/.test(textOf(cell))) &&
      countKnownHeadings(cells) > 0,
  );
  return next < 0 ? rows : rows.slice(0, next);
}

/** The index of the row of headings, or -1. */
function findHeader({ sample, delimiter }: Grid): number {
  const isAddress = (cell: Cell): boolean => looksLikeAddress(textOf(cell));
  const top = sample.slice(0, MOST_TITLE_ROWS);
  const withAddresses = top.flatMap(({ cells }, at) => (cells.some(isAddress) ? at : []));
  // A title may give the site's address, but a few rows of addresses are the table itself.
  const candidates = top.slice(0, withAddresses.at(2)).map(({ cells }, at) => {
    const beneath = sample.slice(at + 1);
    const isSplit = beneath.filter((row) => row.cells.length > 1).length >= beneath.length / 3;
    return { cells: isSplit && !withAddresses.includes(at) ? cells : [], beneath };
  });
  const scores = candidates.map(({ cells }) => countKnownHeadings(cells));
  if (scores.some((score) => score > 1)) return scores.indexOf(Math.max(...scores));

  // Headings in another language show by their numbers, or by standing right above addresses.
  const numbered = candidates.findIndex(
    ({ cells, beneath }) => findLevelColumns(cells, beneath).length > 1,
  );
  if (numbered >= 0) return numbered;
  const [first = 0] = withAddresses;
  // With no address to stand above, one known heading will do over a column of trails.
  if (first === 0)
    return withAddresses.length === 0 &&
      scores[0] > 0 &&
      sample.some(({ cells }) => cells.some((cell) => splitTrail(textOf(cell)).length > 1))
      ? 0
      : -1;
  const at = first > 1 && isTotal(top[first - 1], top[first - 2]) ? first - 2 : first - 1;
  const { cells } = top[at];
  const isHeaded = isFilled(cells[top[first].cells.findIndex(isAddress)]);
  const isOneColumn = !delimiter && sample.every((row) => row.cells.filter(isFilled).length === 1);
  return isHeaded && (cells.filter(isFilled).length > 1 || isOneColumn) ? at : -1;
}

/** Some reports put their totals first: figures, each beneath words. */
function isTotal({ cells }: TableRow, above: TableRow): boolean {
  const figures = cells.flatMap((cell, index) =>
    /^\d[\d.,:\s]*%?$/.test(textOf(cell)) ? textOf(above.cells[index]) : [],
  );
  return figures.length > 0 && figures.every((heading) => /\p{L}/u.test(heading));
}
