import type { Format } from "./format";
import { isOnlyReport, readAnalytics } from "../table/read-analytics";
import { columnNamed, hasRole } from "../table/table";

export const matomo: Format = {
  label: "Matomo report",
  kind: "analytics",
  matches: ({ table }) =>
    isOnlyReport(table()) &&
    columnNamed(table(), "label") !== undefined &&
    columnNamed(table(), "nbvisits", "nbhits", "uniquepageviews") !== undefined,
  read(source) {
    // Beside a column of URLs, the label is only the last part of the path.
    const label = columnNamed(source.table(), "label");
    if (label?.role === "title" && hasRole(source.table(), "url")) label.role = "ignore";
    // Matomo calls a folder's own page "index", and sums up the rarest pages as "Others".
    return readAnalytics(source, (text) =>
      text.endsWith(" - Others") ? "" : text.replace(/\/index$/, "/"),
    );
  },
};
