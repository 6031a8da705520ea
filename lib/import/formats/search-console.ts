import type { Format } from "./format";
import { isOnlyReport, readAnalytics } from "../table/read-analytics";
import { assignRole, columnNamed, type Table } from "../table/table";

const CLICKS = /cli[cq]|kli[ck]/;

export const searchConsole: Format = {
  label: "Search Console report",
  kind: "analytics",
  matches: ({ table }) =>
    isOnlyReport(table()) &&
    (columnNamed(table(), "ctr", "impressions") !== undefined || hasItsShape(table())),
  read(source) {
    const table = source.table();
    const named = table.columns.find(({ name }) => CLICKS.test(name) && !name.includes("rate"));
    assignRole(table, named ?? table.columns.find(({ role }) => role === "ignore"), "visits");
    return readAnalytics(source);
  },
};

/**
 * Its headings come in the account's language: pages, clicks, impressions, a rate, a position. A report
 * that compares two periods has each of the four twice.
 */
function hasItsShape({ columns }: Table): boolean {
  const periods = (columns.length - 1) / 4;
  if ((periods !== 1 && periods !== 2) || columns[0].role !== "url") return false;
  const rates = columns[1 + 2 * periods].examples;
  return (
    rates.length > 0 && rates.every((rate) => rate.includes("%")) && columns[1].role === "ignore"
  );
}
