import { looksLikeAddress } from "../text/addresses";
import { areOutlineNumbers } from "../text/outline-marks";
import type { Role } from "../reading/roles";
import { isFilled, textOf, type Cell, type TableRow } from "./cells";
import { isLevelHeading, knownHeading, numberedHeading } from "./headings";
import type { Column, Table } from "./table";
import { TOTAL } from "./totals";

/** Gives each column the role that its heading names or, failing that, that its cells suggest. */
export function matchRoles({ columns, header, preamble }: Table, body: TableRow[]): void {
  const free = (): Column[] => columns.filter((column) => column.role === "ignore");
  const above = preamble.at(-1)?.cells ?? [];
  // A report with a column for each group, such as each device, has the same heading over their totals.
  const isTotal = ({ index }: Column): number => Number(TOTAL.test(textOf(above[index])));
  const named = (role: Role): Column[] =>
    free()
      .map((column) => ({ column, known: knownHeading(column.heading) }))
      .filter(({ known }) => known?.role === role)
      .sort(
        (a, b) =>
          (a.known?.rank ?? 0) - (b.known?.rank ?? 0) || isTotal(b.column) - isTotal(a.column),
      )
      .map(({ column }) => column);
  const withRole = (role: Role): Column | undefined =>
    columns.find((column) => column.role === role);
  const give = (column: Column | undefined, role: Role): void => {
    if (column) column.role = role;
  };

  const levels = header ? findLevelColumns(header.cells, body) : [];
  for (const index of levels) give(columns[index], "level");
  give(named("parent")[0], "parent");
  // Where pages are to go is not where they are, unless the table has no other addresses.
  const targets = [...named("newPath"), ...named("mergeInto")];
  const others = free().filter((column) => !targets.includes(column));
  const candidates = others.some(holdsAddresses) ? others : free();
  const addresses =
    named("url").find(holdsAddresses) ??
    candidates.find(holdsWholeAddresses) ??
    candidates.find((column) => holdsAddresses(column) && !named("host").includes(column)) ??
    named("url").at(0);
  give(addresses, "url");

  for (const role of new Set(free().map((column) => knownHeading(column.heading)?.role))) {
    if (role && role !== "url" && role !== "parent") give(named(role)[0], role);
  }
  // A sheet that names its pages only once gives their titles, whatever the heading calls them.
  if (!withRole("title")) give(withRole("label"), "title");
  if (!withRole("visits")) {
    // Headings in two rows: "Pageviews" above "2024".
    give(
      free().find(({ index }) => knownHeading(above[index] ?? "")?.role === "visits"),
      "visits",
    );
  }

  // Where every page has its address, a number is more likely a crawler's depth than an outline's.
  if (levels.length > 0 || addresses?.examples.length === body.length) {
    give(withRole("depth"), "ignore");
  }
  if (header) return;
  give(free().find(holdsWords), "title");
  if (columns[0]?.role === "ignore" && areOutlineNumbers(columns[0].examples))
    give(columns[0], "id");
}

/** The indexes of "Level 1", "Level 2"… in any language, from the top level down. */
export function findLevelColumns(headings: Cell[], body: TableRow[]): number[] {
  const series = new Map<string, { index: number; number: number }[]>();
  for (const [index, heading] of headings.entries()) {
    const numbered = numberedHeading(heading);
    if (!numbered) continue;
    const { word, number } = numbered;
    series.set(word, [...(series.get(word) ?? []), { index, number }]);
  }
  const candidates = [...series.values()].map((columns) =>
    columns.sort((a, b) => a.number - b.number).map(({ index }) => index),
  );
  return (
    candidates.find((indexes) => isLevelHeading(headings[indexes[0]])) ??
    candidates.find((indexes) => indexes.length > 1 && formsHierarchy(indexes, body)) ??
    bareLevels(headings, body)
  );
}

/** Headings that are only the levels' numbers, "1, 2, 3", over words. */
function bareLevels(headings: Cell[], body: TableRow[]): number[] {
  const first = Number(textOf(headings[0]) !== "0");
  const end = headings.findIndex((heading, index) => textOf(heading) !== String(first + index));
  const indexes = [...headings.slice(0, end < 0 ? undefined : end).keys()];
  const holdsTitles = (index: number): boolean =>
    body.some(({ cells }) => /\p{L}/u.test(textOf(cells[index])));
  return indexes.length > 1 && indexes.slice(0, 2).every(holdsTitles) ? indexes : [];
}

/** Unlike "Keyword 1" and "Keyword 2", levels name a parent in a row of its own before its children. */
function formsHierarchy([top, next]: number[], body: TableRow[]): boolean {
  const parents = new Set<string>();
  let children = 0;
  for (const { cells } of body) {
    const parent = textOf(cells[top]);
    if (!isFilled(cells[next])) parents.add(parent);
    else if (parent ? parents.has(parent) : parents.size > 0) children++;
    else return false;
  }
  return children > 0;
}

function holdsAddresses({ examples }: Column): boolean {
  return examples.length > 0 && examples.filter(looksLikeAddress).length >= examples.length / 2;
}

function holdsWholeAddresses({ examples }: Column): boolean {
  return examples.length > 0 && examples.every((text) => /^https?:\/\//.test(text));
}

function holdsWords(column: Column): boolean {
  const words = column.examples.filter((text) => /\p{L}{2}/u.test(text));
  return words.length > column.examples.length / 2 && !holdsAddresses(column);
}
