import type { Format } from "./format";
import { isOnlyReport, readAnalytics } from "../table/read-analytics";
import { hasRole } from "../table/table";

/** Any other tool's table of visits by page. */
export const analytics: Format = {
  label: "Analytics report",
  kind: "analytics",
  matches: ({ table }) => isOnlyReport(table()) && hasRole(table(), "visits"),
  read: (source) => readAnalytics(source),
};
