import type { Command } from "commander";
import { findConflict } from "@/lib/analysis/conflicts/conflicts";
import { explain } from "@/lib/analysis/explain/explain";
import { describeConflict, describeExplanation } from "@/lib/analysis/explain/words";
import type { Plan } from "@/lib/plan/schema";
import { EXIT_CONFLICT } from "../output/exit-codes";
import { loadPlan } from "../plans/load-plan";
import { withPlanFlags, type PlanFlags } from "../plans/plan-flags";
import { note, oneLine, print, printJson, withProgress } from "../output/terminal";

interface ExplainFlags extends PlanFlags {
  page?: string;
  json?: boolean;
}

export function addExplainCommand(program: Command): void {
  withPlanFlags(program.command("explain"))
    .description("say what meeting a page's limit would cost, or which required limits conflict")
    .argument("<file...>", "a plan, or anything that can be imported")
    .option("--page <path>", "the page to explain; without it, the required limits are checked")
    .option("--json", "print the explanation as JSON")
    .action(async (files: string[], flags: ExplainFlags) => {
      const plan = await loadPlan(files, flags);
      if (flags.page === undefined) explainConflict(plan, flags);
      else explainPage(plan, flags.page, flags);
    });
}

function explainPage(plan: Plan, path: string, flags: ExplainFlags): void {
  const explanation = withProgress("Explaining", (onProgress) =>
    explain(plan, path, { onProgress }),
  );
  show(explanation, describeExplanation(explanation), flags);
  if (explanation.conflicts.length === 0) return;
  note("Not every required limit is met. Run this without --page to see which conflict.");
  process.exitCode = EXIT_CONFLICT;
}

function explainConflict(plan: Plan, flags: ExplainFlags): void {
  const conflict = withProgress("Checking", (onProgress) => findConflict(plan, { onProgress }));
  // The sentences name only the first few, and by title.
  const paths = conflict.paths.map((path) => `  ${path}`);
  show(conflict, [...describeConflict(conflict), ...paths], flags);
  if (conflict.verdict === "none") note("To see why a page misses its limit, add --page.");
  if (conflict.verdict === "conflict") process.exitCode = EXIT_CONFLICT;
}

function show(finding: object, lines: string[], { json }: ExplainFlags): void {
  if (json) printJson(finding);
  else print(lines.map(oneLine).join("\n"));
}
