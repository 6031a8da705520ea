import { demandsOf, fromCents, type Demand } from "@/lib/plan/demands";
import { listEntries, placementsByPath, visibleTree, type Placement } from "@/lib/plan/entries";
import type { Entry, Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { countOf, formatNumber } from "@/lib/plan/words";
import { oneLine } from "./terminal";

/** The menus as visitors would see them, one entry a line. */
export function treeLines(plan: Plan, result: Result): string[] {
  const demands = demandsOf(plan);
  const missed = new Set(result.missed);
  const marksOf = ({ kind, path, promoted }: Entry): string => {
    const marks = [
      kind === "menu" && "generated",
      promoted && "promoted",
      kind === "page" && missed.has(path) && `misses its limit of ${demands.get(path)?.limit}`,
    ].filter(Boolean);
    return marks.length > 0 ? `[${marks.join(", ")}]` : "";
  };

  /** By depth: what stands before the branch of each entry in the menu that is being drawn. */
  const margins = ["", ""];
  const branchTo = ({ entry, depth, parent }: Placement): string => {
    if (!parent) return "";
    const isLast = parent.entry.children.at(-1) === entry;
    margins[depth + 1] = margins[depth] + (isLast ? "   " : "│  ");
    return margins[depth] + (isLast ? "└─ " : "├─ ");
  };

  return listEntries(visibleTree(result.tree)).map((placement) => {
    const { entry } = placement;
    const words = [entry.title, entry.kind === "page" && entry.path, marksOf(entry)];
    return branchTo(placement) + oneLine(words.filter(Boolean).join("  "));
  });
}

/** The pages that miss their limit: required ones first, then the costliest. */
export function missedLines(plan: Plan, result: Result): string[] {
  if (result.missed.length === 0) return [];
  const demands = demandsOf(plan);
  const placements = placementsByPath(result.tree);
  const owners = new Map(buildTopicTree(plan).topics.map(({ path, owner }) => [path, owner]));

  const describe = ({ page: { path }, limit, cents, required }: Demand): string => {
    const placement = placements.get(path);
    const facts = [
      countOf(placement?.depth ?? 0, "click"),
      `${required ? "required " : ""}limit ${limit}`,
      `penalty ${formatNumber(fromCents(cents))}`,
      owners.get(path),
    ];
    return oneLine(`  ${placement?.entry.title}  ${path}  (${facts.filter(Boolean).join(", ")})`);
  };

  const missed = result.missed.flatMap((path) => demands.get(path) ?? []);
  missed.sort((a, b) => Number(b.required) - Number(a.required) || b.cents - a.cents);
  return [`${countOf(missed.length, "limit")} missed:`, ...missed.map(describe)];
}
