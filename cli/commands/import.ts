import type { Command } from "commander";
import { loadPlan } from "../plans/load-plan";
import { withPlanFlags, type PlanFlags } from "../plans/plan-flags";
import { printJson } from "../output/terminal";

export function addImportCommand(program: Command): void {
  withPlanFlags(program.command("import"))
    .description("print the plan that files make, with later ones merged into the first")
    .argument(
      "<file...>",
      'sitemaps, crawls, analytics, spreadsheets, outlines or plans; "-" for standard input',
    )
    .action(async (files: string[], flags: PlanFlags) => {
      printJson(await loadPlan(files, flags, { inFull: true }));
    });
}
