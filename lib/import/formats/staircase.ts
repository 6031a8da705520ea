import { MAX_TEXT_LENGTH } from "@/lib/plan/bounds";
import { looksLikeAddress, parseAddress } from "../text/addresses";
import { isOtherText } from "../text/other-text";
import type { Format } from "./format";
import { nestByDepth } from "../reading/nesting";
import { noteRow } from "../reading/report";
import { tidyName, isFilled, textOf, type TableRow } from "../table/cells";

/** A table with no headings, where each level starts a column further right. */
export const staircase: Format = {
  label: "Staircase of levels",
  kind: "authored",
  matches(source) {
    const { grid, header } = source.table();
    if (header || source.options.columns) return false;
    const starts = grid.sample.map(startOf);
    const isStepped = starts.some((start) => start > starts[0]);
    // Rows that only lack their first cell now and then have addresses where titles should be.
    const titled = grid.sample.filter((row) => !looksLikeAddress(textOf(row.cells[startOf(row)])));
    const others = grid.sample.filter((row) =>
      isOtherText(textOf(row.cells[startOf(row)]).slice(0, MAX_TEXT_LENGTH)),
    );
    return isStepped && others.length <= starts.length / 2 && titled.length > starts.length / 2;
  },
  read({ table, report }) {
    const items = table()
      .grid.readAll()
      .map((tableRow) => {
        const { number } = tableRow;
        const [first, ...rest] = tableRow.cells.map(textOf).filter(Boolean);
        const isUntitled = looksLikeAddress(first);
        const title = isUntitled ? undefined : tidyName(first).slice(0, MAX_TEXT_LENGTH);
        // Right after the title, even a bare word such as "library" is an address.
        const next = textOf(tableRow.cells[startOf(tableRow) + 1]);
        const slug = /^\p{Ll}/u.test(next) && parseAddress(next) ? next : undefined;
        const address = isUntitled ? first : (rest.find(looksLikeAddress) ?? slug);
        const unused = rest.filter((text) => text !== address).join(", ");
        if (unused)
          noteRow(report.dropped, number, unused, "Add a row of headings to say what this is.");
        return { row: { number, address, values: { title } }, depth: startOf(tableRow) };
      });
    return { rows: nestByDepth(items) };
  },
};

function startOf(row: TableRow): number {
  return row.cells.findIndex(isFilled);
}
