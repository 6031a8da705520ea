import type { MissedPage } from "@/lib/analysis/menus/missed-pages";
import type { Outline, OutlineEntry } from "@/lib/analysis/menus/outline";
import { countOf, formatNumber } from "@/lib/plan/words";
import { oneLine } from "./terminal";

/** The menus as visitors would see them, one entry a line. */
export function treeLines({ entries }: Outline): string[] {
  /** By depth: what stands before the branch of each entry in the menu that is being drawn. */
  const margins = ["", ""];
  return [...entries.values()].map((item) => {
    const { parent, depth } = item;
    if (!parent) return describeEntry(item);
    const isLast = parent.children.at(-1) === item;
    margins[depth + 1] = margins[depth] + (isLast ? "   " : "│  ");
    return margins[depth] + (isLast ? "└─ " : "├─ ") + describeEntry(item);
  });
}

function describeEntry({ entry, title, marks, demand }: OutlineEntry): string {
  const words = marks.map((mark) =>
    mark === "missed" ? `misses its limit of ${demand?.limit}` : mark,
  );
  const parts = [
    title,
    entry.kind === "page" && entry.path,
    words.length && `[${words.join(", ")}]`,
  ];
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
