import path from "node:path";
import type { Command } from "commander";
import { compare } from "@/lib/analysis/compare/compare";
import { InputError } from "@/lib/plan/errors";
import { comparisonText } from "../output/comparison-text";
import { print, printJson } from "../output/terminal";
import { loadPlan } from "../plans/load-plan";
import { withPlanFlags, type PlanFlags } from "../plans/plan-flags";
import { solvePlan } from "../plans/solve-plan";

type CompareFlags = PlanFlags & { against?: string; json?: boolean };

export function addCompareCommand(program: Command): void {
  withPlanFlags(program.command("compare"))
    .description("solve plans and set them side by side")
    .argument("<file>", "a plan, or anything that can be imported")
    .argument("<other...>", "more of the same, each a plan of its own")
    .option("--against <file>", "the file whose penalties score every layout (default: the first)")
    .option("--json", "print the comparison as JSON")
    .action((first: string, others: string[], flags: CompareFlags) =>
      runCompare([first, ...others], flags),
    );
}

async function runCompare(files: string[], flags: CompareFlags): Promise<void> {
  const against = path.resolve(flags.against ?? files[0]);
  const reference = files.findIndex((file) => path.resolve(file) === against);
  if (reference < 0) {
    throw new InputError(`--against names one of the files: ${files.join(", ")}.`);
  }

  // All are read before any is solved, so that a bad file is refused at once.
  const plans = [];
  for (const file of files) plans.push(await loadPlan([file], flags));
  const results = plans.map((plan, index) => ({
    name: files[index],
    plan,
    result: solvePlan(plan),
  }));

  const comparison = compare(results, reference);
  if (flags.json) printJson(comparison);
  else print(comparisonText(comparison));
}
