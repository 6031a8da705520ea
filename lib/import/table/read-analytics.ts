import { InputError } from "@/lib/plan/errors";
import { leadingHost, looksLikeAddress } from "../text/addresses";
import type { Reading, Row } from "../reading/rows";
import type { Role } from "../reading/roles";
import type { Source } from "./source";
import { textOf } from "./cells";
import { readRecords, skipRecord } from "./read-table";
import { dropSiteName } from "./site-name";
import { hasRole, type Table } from "./table";

/** Once somebody has added limits, owners or levels to a report, it is their spreadsheet. */
export function isOnlyReport(table: Table): boolean {
  const authored: Role[] = ["owner", "limit", "penalty", "required", "reason", "level", "parent"];
  return table.header !== undefined && !hasRole(table, ...authored);
}

/** Reads a report of visits by page. `toAddress` undoes a tool's own way of writing addresses. */
export function readAnalytics(
  source: Source,
  toAddress: (text: string) => string = (text) => text,
): Reading {
  const records = readRecords(source);
  const table = source.table();
  if (!hasRole(table, "url")) {
    const listed = hasRole(table, "title") ? "page titles, but no URLs" : "no URLs";
    throw new InputError(
      `It is an analytics report with ${listed}. Export the report by page path or URL instead.`,
      "columns",
    );
  }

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
  return { rows: withHostsFromPaths(rows) };
}

/** A common filter in Universal Analytics puts the host in the path: "/example.org/about/". */
function withHostsFromPaths(rows: Row[]): Row[] {
  const hasHost = ({ address = "" }: Row): boolean =>
    address.startsWith("/") && leadingHost(address.slice(1)) !== undefined;
  if (rows.filter(hasHost).length < rows.length * 0.9) return rows;
  return rows.map((row) => (hasHost(row) ? { ...row, address: row.address?.slice(1) } : row));
}
