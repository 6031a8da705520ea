import type { Command } from "commander";
import { describeChanges } from "@/lib/analysis/changes/describe-changes";
import { bestRemedy } from "@/lib/analysis/conflicts/best-remedy";
import { findConflict } from "@/lib/analysis/conflicts/conflicts";
import { describeDecisions } from "@/lib/analysis/decisions/words";
import { describeConflict } from "@/lib/analysis/explain/words";
import { listMissedPages } from "@/lib/analysis/figures/missed-pages";
import { conflictWarning, headlineOf, summarise } from "@/lib/analysis/figures/summary";
import { applyMenuChoices } from "@/lib/navigation/menu-choices";
import { navigationOf } from "@/lib/navigation/navigation";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { countOf, formatNumber } from "@/lib/plan/words";
import { missedLines, treeLines } from "../output/result-text";
import { note, oneLine, print, printJson, withProgress } from "../output/terminal";
import { loadPlan } from "../plans/load-plan";
import { flagsFor, withPlanFlags, type PlanFlags } from "../plans/plan-flags";
import { solvePlan } from "../plans/solve-plan";

/** The remedy is an extra, which is not worth a long wait. */
const REMEDY_SECONDS = 2;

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
  const conflicts = conflictLines(plan, result);

  if (flags.json) {
    printJson({ ...result, tree: applyMenuChoices(result.tree, plan) });
    const warnings = result.optimal ? conflicts : [...conflicts, ...headlineLines(plan, result)];
    for (const line of warnings) note(line);
    return;
  }
  const navigation = navigationOf(plan, result);
  const decisions = describeDecisions(plan);
  const lapsed = result.lapsed?.map(
    ({ decision, reason }) => `"${decisions[decision]}" cannot hold. ${reason}`,
  );
  const changeLines = describeChanges(plan, result).map(({ sentence }) => oneLine(`- ${sentence}`));
  const parts = [
    conflicts,
    [...headlineLines(plan, result), ...remedyLines(plan, result)],
    lapsed?.map(oneLine) ?? [],
    changeLines,
    treeLines(navigation),
    missedLines(listMissedPages(navigation)),
  ];
  print(parts.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n"));
}

function conflictLines(plan: Plan, result: Result): string[] {
  const warning = conflictWarning(summarise(result, plan));
  if (!warning) return [];
  // A search that ran out of time has no time left to look for the cause.
  if (!result.optimal) return [warning];
  const conflict = withProgress("Finding the conflict", (onProgress) =>
    findConflict(plan, { onProgress }),
  );
  return [warning, ...describeConflict(conflict).map(oneLine)];
}

function remedyLines(plan: Plan, result: Result): string[] {
  const remedy = result.optimal && bestRemedy(plan, result, { timeLimit: REMEDY_SECONDS });
  return remedy ? [`${remedy.sentence} Try ${flagsFor(remedy.change)}.`] : [];
}

function headlineLines(plan: Plan, result: Result): string[] {
  const { outcome, verdict } = headlineOf(summarise(result, plan));
  const total = `Total penalty ${formatNumber(result.penalty)}, with ${countOf(result.promotions, "promotion")}.`;
  if (!result.optimal) {
    const advice = result.stopped === "time" ? " A longer --time-limit may settle it." : "";
    return [`${outcome} ${verdict}`, `${total} This is not proven optimal.${advice}`];
  }
  if (result.changes) return [`${outcome} ${verdict}`];
  const advice = "Set limits in a plan or a spreadsheet, or try --default-limit 3.";
  return [`${outcome} ${verdict}`, result.limits > 0 ? total : advice];
}
