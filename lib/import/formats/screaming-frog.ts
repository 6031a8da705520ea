import type { Row } from "../reading/rows";
import type { Format } from "./format";
import { readRecords, skipRecord } from "../table/read-table";
import { dropSiteName } from "../table/site-name";
import { assignRole, columnNamed, hasRole } from "../table/table";
import { TOTAL } from "../table/totals";
import { FILE_ENDING } from "../text/addresses";

export const screamingFrog: Format = {
  label: "Screaming Frog crawl",
  kind: "crawl",
  matches: ({ table }) =>
    columnNamed(table(), "address", "adresse", "direccion", "indirizzo") !== undefined &&
    hasRole(table(), "statusCode", "indexability"),
  read(source) {
    const table = source.table();
    assignRole(table, columnNamed(table, "content"), "contentType");
    // The tree view's "Path 1" and "Path 2" only repeat the address.
    for (const column of table.columns) if (column.role === "level") column.role = "ignore";

    const rows: Row[] = [];
    for (const record of readRecords(source)) {
      const { number, address } = record;
      if (!address) skipRecord(source, record, "No address.");
      else if (TOTAL.test(address)) skipRecord(source, record, "A total.");
      // Some servers state no type for their images.
      else if (
        hasRole(table, "contentType") &&
        !record.text("contentType") &&
        FILE_ENDING.test(address.split("?")[0])
      )
        skipRecord(source, record, "Not a page, but a file.");
      else rows.push({ number, address, values: record.readValues() });
    }
    dropSiteName(rows, source.report);
    return { rows };
  },
};
