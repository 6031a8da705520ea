import type { Command } from "commander";
import { audit } from "@/lib/analysis/audit/audit";
import { describeAudit } from "@/lib/analysis/audit/words";
import { addressesOf } from "@/lib/merge/reading";
import { solveParsed } from "@/lib/solver/solve";
import { EXIT_CONFLICT } from "../output/exit-codes";
import { oneLine, print, printJson } from "../output/terminal";
import { crawlSite, withCrawlFlags, type CrawlFlags } from "../plans/crawl-site";
import { loadPlan } from "../plans/load-plan";

interface AuditFlags extends CrawlFlags {
  since?: string;
  json?: boolean;
}

export function addAuditCommand(program: Command): void {
  withCrawlFlags(program.command("audit"))
    .description("crawl a site, and hold it against a plan's limits")
    .argument("<plan>", "a plan, or anything that can be imported")
    .argument("<url-or-folder>", "the site's address, or the folder of a built site")
    .option(
      "--since <plan>",
      "an earlier crawl, to report what has drifted (default: the plan, if a crawl made it)",
    )
    .option("--json", "print the audit as JSON")
    .action(runAudit);
}

async function runAudit(
  file: string,
  source: string,
  { since, json, ...flags }: AuditFlags,
): Promise<void> {
  const plan = await loadPlan([file], {});
  const wasCrawled = plan.pages.some(({ menuText }) => menuText !== undefined);
  const previous =
    since === undefined ? (wasCrawled ? plan : undefined) : await loadPlan([since], {});
  // A folder stands where the plan's site does, unless a flag says otherwise.
  const site =
    flags.site ?? (plan.site && new URL(plan.home.replace(/[^/]*$/, ""), plan.site).href);
  const revisit = [plan, previous].flatMap((known) => addressesOf(known?.pages ?? []));
  const { plan: live, report } = await crawlSite(source, { ...flags, site, revisit });

  const found = audit({ plan, result: solveParsed(plan), live, previous, report });
  if (found.conflicts.length > 0) process.exitCode = EXIT_CONFLICT;
  if (json) return printJson(found);
  const sections = describeAudit(found).map(({ heading, lines }) => [
    heading,
    ...lines.map((line) => `  ${oneLine(line)}`),
  ]);
  print(sections.map((lines) => lines.join("\n")).join("\n\n"));
}
