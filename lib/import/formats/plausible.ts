import type { Format } from "./format";
import { isOnlyReport, readAnalytics } from "../table/read-analytics";
import { columnNamed } from "../table/table";

export const plausible: Format = {
  label: "Plausible report",
  kind: "analytics",
  matches: ({ table }) =>
    isOnlyReport(table()) && ["name", "visitors"].every((name) => columnNamed(table(), name)),
  read: (source) => readAnalytics(source),
};
