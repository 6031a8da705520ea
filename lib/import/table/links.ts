import { looksLikeAddress } from "../text/addresses";
import { SAMPLE_ROWS, textOf, widthOf, type TableRow } from "./cells";

/**
 * Where no column spells out the addresses, those that a column's cells link to are taken. They stand in
 * place of words such as "View", and in a column of their own beside words that differ, which are titles.
 */
export function addLinks(
  rows: TableRow[],
  targetAt: (row: TableRow, column: number) => string | undefined,
): void {
  const linkAt = (row: TableRow, column: number): string | undefined => {
    const target = targetAt(row, column);
    return target && looksLikeAddress(target) ? target : undefined;
  };
  const width = widthOf(rows);
  const sample = rows.slice(0, SAMPLE_ROWS);
  const spelled = sample.filter(({ cells }) =>
    cells.some((cell) => looksLikeAddress(textOf(cell))),
  ).length;
  const linked = Array.from({ length: width }, (_, column) =>
    sample.filter((row) => linkAt(row, column)),
  );
  if (new Set(linked.flat()).size <= spelled) return;

  const withLinks = [...linked.keys()].filter((column) => linked[column].length > 0);
  const top = rows.findIndex((row) => withLinks.some((column) => linked[column][0] === row));
  const heading = top > 0 ? rows[top - 1] : undefined;
  // Beside a column that is named for them, other links lead to briefs and tickets.
  const named = withLinks.find((column) =>
    /url|link|address/i.test(textOf(heading?.cells[column])),
  );
  const columns = named === undefined ? withLinks : [named];
  const words = linked[columns[0]].map(({ cells }) => textOf(cells[columns[0]]));
  const areTitles =
    named === undefined && (columns.length > 1 || new Set(words).size === words.length);
  const home = areTitles ? width : columns[0];
  if (areTitles && heading) heading.cells[home] = "URL";
  for (const row of rows)
    row.cells[home] =
      columns.map((column) => linkAt(row, column)).find(Boolean) ?? row.cells[home] ?? "";
}
