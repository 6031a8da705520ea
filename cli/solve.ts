import type { Command } from "commander";
import { loadPlan } from "./load-plan";
import { withPlanFlags, type PlanFlags } from "./plan-flags";
import { printJson } from "./terminal";

export function addSolveCommand(program: Command): void {
  withPlanFlags(program.command("solve"))
    .description("find the menus with the least total penalty")
    .argument("<file...>", "a plan, or anything that can be imported")
    .action(async (files: string[], flags: PlanFlags) => {
      printJson(await loadPlan(files, flags));
    });
}
