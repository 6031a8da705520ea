import type { Format } from "./format";
import { isOnlyReport, readAnalytics } from "../table/read-analytics";
import { countColumns, shareOf } from "../table/match-values";
import { looksLikeAddress } from "../text/addresses";
import { hasRole, type Table } from "../table/table";

/** Any other tool's table of visits by page. */
export const analytics: Format = {
  label: "Analytics report",
  kind: "analytics",
  matches: ({ table }) =>
    isOnlyReport(table()) && (hasRole(table(), "visits") || hasItsShape(table())),
  read: (source) => readAnalytics(source),
};

/** In any language: addresses and counts alone, with a rate, a time, or the paths beside the addresses. */
function hasItsShape(table: Table): boolean {
  const others = table.columns.filter(
    ({ role, examples }) => role !== "url" && examples.length > 0,
  );
  const isMeasure = (text: string): boolean => /^[\d.,:\s]+(?:%|s)?$/.test(text);
  const isTelling = (text: string): boolean => /%$|^\d+:\d\d/.test(text) || looksLikeAddress(text);
  return (
    hasRole(table, "url") &&
    countColumns(table).length > 1 &&
    others.every((column) => shareOf(column, (text) => isMeasure(text) || isTelling(text)) > 0.8) &&
    others.some((column) => shareOf(column, isTelling) > 0.5)
  );
}
