import type { MissedPage } from "@/lib/analysis/figures/missed-pages";
import type { NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { countOf, formatNumber } from "@/lib/plan/words";
import { oneLine } from "./terminal";

/** More entries of a list would bury the menus. */
const MOST_LISTED = 10;

/** The menus as visitors would see them, one entry a line, and every other place under its name. */
export function treeLines({ home }: Navigation): string[] {
  return [describeEntry(home), ...linesBeneath(home, "")];
}

function linesBeneath({ children, group }: NavigationEntry, margin: string): string[] {
  const isCut = (group === "list" || group === "none") && children.length > MOST_LISTED + 1;
  const shown = isCut ? children.slice(0, MOST_LISTED) : children;
  const lines = shown.flatMap((item) => {
    const isLast = item === children.at(-1);
    const text = item.group ? `(${item.label})` : describeEntry(item);
    return [
      margin + (isLast ? "└─ " : "├─ ") + text,
      ...linesBeneath(item, margin + (isLast ? "   " : "│  ")),
    ];
  });
  const rest = formatNumber(children.length - shown.length);
  return isCut ? [...lines, `${margin}└─ and ${rest} more, which --json lists`] : lines;
}

function describeEntry({ kind, path, label, marks, demand }: NavigationEntry): string {
  const words = marks.map((mark) =>
    mark === "missed" ? `misses its limit of ${demand?.limit}` : mark,
  );
  const parts = [label, kind === "page" && path, words.length && `[${words.join(", ")}]`];
  return oneLine(parts.filter(Boolean).join("  "));
}

export function missedLines(missed: MissedPage[]): string[] {
  if (missed.length === 0) return [];
  return [`${countOf(missed.length, "limit")} missed:`, ...missed.map(describeMissed)];
}

function describeMissed(page: MissedPage): string {
  const facts = [
    page.clicks === null ? "not in the navigation" : countOf(page.clicks, "click"),
    `${page.required ? "required " : ""}limit ${page.limit}`,
    `penalty ${formatNumber(page.penalty)}`,
    page.owner,
  ];
  return oneLine(`  ${page.title}  ${page.path}  (${facts.filter(Boolean).join(", ")})`);
}
