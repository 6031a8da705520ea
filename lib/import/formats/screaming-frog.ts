import type { Row } from "../reading/rows";
import type { Format } from "./format";
import { readRecords, skipRecord } from "../table/read-table";
import { dropSiteName } from "../table/site-name";
import { assignRole, columnNamed, hasRole } from "../table/table";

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
      if (address) rows.push({ number, address, values: record.readValues() });
      else skipRecord(source, record, "No address.");
    }
    dropSiteName(rows, source.report);
    return { rows };
  },
};
