import type { Command } from "commander";
import { oneLine, print, printJson } from "@/cli/output/terminal";
import { loadPlan } from "@/cli/plans/load-plan";
import { withPlanFlags, type PlanFlags } from "@/cli/plans/plan-flags";
import { solvePlan } from "@/cli/plans/solve-plan";
import { navigationOf } from "@/lib/navigation/navigation";
import { stepsBetween } from "@/lib/navigation/steps/steps";
import { asItStands } from "@/lib/navigation/today";

export function addDiffCommand(program: Command): void {
  withPlanFlags(program.command("diff"))
    .description("list the steps from one site, as it stands, to another, solved")
    .argument("<before>", "a plan, or anything that can be imported")
    .argument("<after>", "the same; the flags apply to this one")
    .option("--json", "print the steps as JSON")
    .action(runDiff);
}

async function runDiff(
  first: string,
  second: string,
  flags: PlanFlags & { json?: boolean },
): Promise<void> {
  const before = await loadPlan([first], { ...flags, suggest: false });
  const after = await loadPlan([second], flags);
  const steps = stepsBetween(asItStands(before), navigationOf(after, solvePlan(after)));

  if (flags.json) return printJson({ steps });
  const lines = steps.map(({ sentence }, index) => oneLine(`${index + 1}. ${sentence}`));
  print(lines.join("\n") || "No steps: a visitor would see no difference.");
}
