import { hasOneOf } from "@/lib/language/words";
import type { Format } from "./format";
import { isOnlyReport, readAnalytics } from "../table/read-analytics";
import { assignRole, columnNamed, type Table } from "../table/table";

const CLICKS = hasOneOf("aboutClicks");
const IMPRESSIONS = hasOneOf("aboutImpressions");

export const searchConsole: Format = {
  label: "Search Console report",
  kind: "analytics",
  matches: ({ table }) =>
    isOnlyReport(table()) &&
    (columnNamed(table(), "ctr", "impressions") !== undefined ||
      namesItsCounts(table()) ||
      hasItsShape(table())),
  read(source) {
    const table = source.table();
    const named = table.columns.find(
      ({ heading, examples }) =>
        CLICKS.test(heading) && !/rate/i.test(heading) && !examples[0]?.includes("%"),
    );
    assignRole(table, named ?? table.columns.find(({ role }) => role === "ignore"), "visits");
    source.report.notes.push(
      "Search Console counts only arrivals from a search, which used no menu. They stand in for what visitors want, so any clicks saved are an estimate.",
    );
    return readAnalytics(source);
  },
};

/** The rate and the position can be left out of an export. */
function namesItsCounts({ columns }: Table): boolean {
  return [CLICKS, IMPRESSIONS].every((word) => columns.some(({ heading }) => word.test(heading)));
}

/**
 * Its headings come in the account's language: pages, clicks, impressions, a rate, a position. A report
 * that compares two periods has each of the four twice.
 */
function hasItsShape({ columns }: Table): boolean {
  const periods = (columns.length - 1) / 4;
  if ((periods !== 1 && periods !== 2) || columns[0].role !== "url") return false;
  const rates = columns[1 + 2 * periods].examples;
  // A workbook holds a rate as a fraction.
  const isRate = (text: string): boolean => /%|^(?:0\.\d+|[01])$/.test(text);
  const positions = columns[1 + 3 * periods].examples;
  return (
    rates.every(isRate) &&
    rates.some((rate) => /[%.]/.test(rate)) &&
    positions.every((position) => /^[\d.,]+$/.test(position)) &&
    columns[1].role === "ignore"
  );
}
