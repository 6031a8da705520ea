import type { Command } from "commander";
import { applyMenuChoices } from "@/lib/analysis/menu-choices";
import { listMissedPages } from "@/lib/analysis/missed-pages";
import { outlineOf } from "@/lib/analysis/outline";
import { conflictWarning, headlineOf, summarise } from "@/lib/analysis/summary";
import type { Result } from "@/lib/plan/result";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { countOf, formatNumber } from "@/lib/plan/words";
import { loadPlan } from "./load-plan";
import { withPlanFlags, type PlanFlags } from "./plan-flags";
import { missedLines, treeLines } from "./result-text";
import { solvePlan } from "./solve-plan";
import { note, print, printJson } from "./terminal";

export function addSolveCommand(program: Command): void {
  withPlanFlags(program.command("solve"))
    .description("find the menus with the least total penalty")
    .argument("<file...>", "a plan, or anything that can be imported")
    .option("--json", "print the result as JSON")
    .action(runSolve);
}

async function runSolve(files: string[], flags: PlanFlags & { json?: boolean }): Promise<void> {
  const plan = await loadPlan(files, flags);
  const result = solvePlan(plan);
  const conflicts = conflictLines(result);

  if (flags.json) {
    printJson({ ...result, tree: applyMenuChoices(result.tree, plan.menuChoices) });
    const warnings = result.optimal ? conflicts : [...conflicts, ...headlineLines(result)];
    for (const line of warnings) note(line);
    return;
  }
  const outline = outlineOf(plan, result.tree, plan.menuChoices);
  const missed = listMissedPages(outline, buildTopicTree(plan));
  const parts = [conflicts, headlineLines(result), treeLines(outline), missedLines(missed)];
  print(parts.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n"));
}

function conflictLines(result: Result): string[] {
  const warning = conflictWarning(summarise(result));
  return warning ? [warning] : [];
}

function headlineLines(result: Result): string[] {
  const { outcome, verdict } = headlineOf(summarise(result));
  const total = `Total penalty ${formatNumber(result.penalty)}, with ${countOf(result.promotions, "promotion")}.`;
  if (!result.optimal) {
    const advice = result.stopped === "time" ? " A longer --time-limit may settle it." : "";
    return [`${outcome} ${verdict}`, `${total} This is not proven optimal.${advice}`];
  }
  const advice = "Set limits in a plan or a spreadsheet, or try --default-limit 3.";
  return [`${outcome} ${verdict}`, result.limits > 0 ? total : advice];
}
