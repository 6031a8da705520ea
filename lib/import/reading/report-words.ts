import { countOf, formatNumber } from "@/lib/plan/words";
import { excerpt, type Clash, type FileReport } from "./report";

/** "12 pages: 2 new, 9 updated". A file that only added its pages needs no more than the count. */
export function describePages({ pages, added, updated, vanished }: FileReport): string {
  if (added === pages && vanished === 0) return countOf(pages, "page");
  const counts = { new: added, updated, "flagged as vanished": vanished };
  const changes = Object.entries(counts).flatMap(([word, count]) =>
    count > 0 ? `${formatNumber(count)} ${word}` : [],
  );
  return `${countOf(pages, "page")} (${changes.join(", ") || "no change"})`;
}

export function describeValue(value: Clash["before"]): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "number" ? formatNumber(value) : `“${excerpt(value)}”`;
}
