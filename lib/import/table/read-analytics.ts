import { InputError } from "@/lib/plan/errors";
import { leadingHost, looksLikeAddress } from "../text/addresses";
import type { Reading, Row } from "../reading/rows";
import type { Role } from "../reading/roles";
import type { Source } from "./source";
import { isFilled, textOf } from "./cells";
import { readRecords, skipRecord } from "./read-table";
import { excerpt } from "../reading/report";
import { ABOUT_TRAIL, countColumns, countsIn } from "./match-values";
import { dropSiteName } from "./site-name";
import { assignRole, hasOutlineIds, hasRole, type Column, type Table } from "./table";

/** Once somebody has added limits, owners or levels to a report, it is their spreadsheet. */
export function isOnlyReport(table: Table): boolean {
  const authored: Role[] = ["owner", "limit", "penalty", "required", "reason", "level", "parent"];
  // A crawler may collect trails too.
  const isFiled =
    table.columns.some(({ role, heading }) => role === "trail" && ABOUT_TRAIL.test(heading)) &&
    !hasRole(table, "statusCode");
  const isAudit =
    hasRole(table, "action") ||
    (hasRole(table, "newPath", "mergeInto") &&
      hasRole(table, "visits") &&
      !hasRole(table, "statusCode"));
  return (
    table.header !== undefined &&
    !isAudit &&
    !hasRole(table, ...authored) &&
    !hasOutlineIds(table) &&
    !isFiled &&
    !hasPlannedPage(table)
  );
}

/** Whether a row has a title, but neither an address nor figures. Notes after an empty row do not count. */
function hasPlannedPage({ grid, header, columns }: Table): boolean {
  const [title, url, visits] = ["title", "url", "visits"].map(
    (role) => columns.find((column) => column.role === role)?.index,
  );
  if (!header || title === undefined || url === undefined || visits === undefined) return false;
  return grid.sample
    .filter(({ number }) => number > header.number)
    .some(
      ({ number, cells }, at) =>
        number === header.number + at + 1 &&
        /^[^#]/.test(textOf(cells[title])) &&
        !isFilled(cells[url]) &&
        !isFilled(cells[visits]),
    );
}

/** Reads a report of visits by page. `toAddress` undoes a tool's own way of writing addresses. */
export function readAnalytics(
  source: Source,
  toAddress: (text: string) => string = (text) => text,
): Reading {
  const table = source.table();
  const guessed = hasRole(table, "visits") ? undefined : guessVisits(table);
  const records = readRecords(source);
  if (!hasRole(table, "url")) {
    const listed = hasRole(table, "title") ? "page titles, but no URLs" : "no URLs";
    throw new InputError(
      `It is an analytics report with ${listed}. Export the report by page path or URL instead.`,
      "columns",
    );
  }
  if (!hasRole(table, "visits")) {
    throw new InputError(
      "It is an analytics report, but none of its columns is known to hold visits. Choose the one that does.",
      "columns",
    );
  }
  if (guessed?.role === "visits")
    source.report.notes.push(
      `“${excerpt(guessed.heading)}” was taken for the visits. If that is wrong, choose another column.`,
    );
  if (hasRole(table, "entrances"))
    source.report.notes.push(
      "It has entrances, so only the visits that came through the site are counted. A visit that began on a page used no menu to get there.",
    );

  const rows: Row[] = [];
  for (const record of records) {
    const address = toAddress(record.address ?? "");
    // A second table is another period or segment, and its visits would count twice.
    if (record.isInLaterTable) skipRecord(source, record, "In a later table of the report.");
    else if (looksLikeAddress(address))
      rows.push({ number: record.number, address, values: record.readValues() });
    else if (!textOf(record.cells[0]).startsWith("#")) {
      skipRecord(
        source,
        record,
        record.address ? "Not a web address." : "No address: perhaps a total.",
      );
    }
  }
  dropSiteName(rows, source.report);
  return { rows: withHostsFromPaths(withoutIndexNames(rows)) };
}

/** Reports start with views and visitors, in either order. A page never has fewer views than visitors. */
function guessVisits(table: Table): Column | undefined {
  const [first, second] = countColumns(table);
  const [firsts, seconds] = [first, second].map((column) => (column ? countsIn(column) : []));
  const isSecond =
    second?.index === first?.index + 1 &&
    seconds.every((count, row) => count >= firsts[row]) &&
    seconds.some((count, row) => count > firsts[row]);
  const column = isSecond ? second : first;
  assignRole(table, column, "visits");
  return column;
}

/** Matomo, in any language, calls home "/index", and a folder's own page "index" too. */
function withoutIndexNames(rows: Row[]): Row[] {
  const has = (path: string): boolean => rows.some(({ address }) => address === path);
  if (!has("/index") || has("/")) return rows;
  return rows.map((row) => ({ ...row, address: row.address?.replace(/\/index$/, "/") }));
}

/** A common filter in Universal Analytics puts the host in the path: "/example.org/about/". */
function withHostsFromPaths(rows: Row[]): Row[] {
  const hasHost = ({ address = "" }: Row): boolean =>
    address.startsWith("/") && leadingHost(address.slice(1)) !== undefined;
  if (rows.filter(hasHost).length < rows.length * 0.9) return rows;
  return rows.map((row) => (hasHost(row) ? { ...row, address: row.address?.slice(1) } : row));
}
