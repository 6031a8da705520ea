import type { Format } from "./format";
import { isOnlyReport, readAnalytics } from "../table/read-analytics";
import { countColumns, countsIn, shareOf } from "../table/match-values";
import { looksLikeAddress } from "../text/addresses";
import { hasRole, type Column, type Table } from "../table/table";

/** Any other tool's table of visits by page. */
export const analytics: Format = {
  label: "Analytics report",
  kind: "analytics",
  matches: ({ table }) =>
    isOnlyReport(table()) && (hasRole(table(), "visits") || hasItsShape(table())),
  read: (source) => readAnalytics(source),
};

/**
 * In any language: addresses and figures. Limits and penalties are figures too, so it takes a rate,
 * a time, the paths beside the addresses, or a ranking by count.
 */
function hasItsShape(table: Table): boolean {
  const others = table.columns.filter(
    ({ role, examples }) => role !== "url" && examples.length > 0,
  );
  const isMeasure = (text: string): boolean => /^[\d.,:\s]+(?:%|s)?$/.test(text);
  const isRate = (text: string): boolean => /%$|^\d+:\d\d/.test(text);
  const isExpected = (text: string): boolean =>
    isMeasure(text) || isRate(text) || looksLikeAddress(text);
  const counts = countColumns(table);
  const figures = others.filter((column) => shareOf(column, isExpected) > 0.8);
  const words = others.filter((column) => !figures.includes(column));
  if (!hasRole(table, "url") || (words.length > 0 && !namesRankedPages(words, counts)))
    return false;
  return (
    figures.some((column) => shareOf(column, isRate) > 0.5) ||
    (counts.length > 1 && figures.some((column) => shareOf(column, looksLikeAddress) > 0.5)) ||
    (figures.every(({ role }) => role === "ignore") &&
      counts.some(isRanking) &&
      (words.length === 0 || counts.every(isLarge)))
  );
}

/**
 * A report may have a column of titles, but an inventory has titles and figures too. It is seldom ranked,
 * and in English a report's counts would have been known by their headings.
 */
function namesRankedPages(words: Column[], counts: Column[]): boolean {
  const isEnglish = /^(?:page)?(?:title|name)$/.test(words[0].name);
  return words.length === 1 && !isEnglish && counts.length > 1 && counts.some(isRanking);
}

/** Beyond any click limit. */
function isLarge(column: Column): boolean {
  return countsIn(column).some((count) => count > 9);
}

/** Counts that fall from row to row, from more than any click limit. The last may be their total. */
function isRanking(column: Column): boolean {
  const counts = countsIn(column);
  const falling = counts.slice(1, Math.max(2, counts.length - 1));
  return (
    counts[0] > 9 && counts[1] < counts[0] && falling.every((count, row) => count <= counts[row])
  );
}
