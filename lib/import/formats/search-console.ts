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

/** Its headings come in the account's language: pages, clicks, impressions, a rate, a position. */
function hasItsShape({ columns }: Table): boolean {
  if (columns.length !== 5 || columns[0].role !== "url") return false;
  const rates = columns[3].examples;
  return (
    rates.length > 0 && rates.every((rate) => rate.includes("%")) && columns[1].role === "ignore"
  );
}
