import { existsSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { losesVisitors } from "@/lib/analysis/audit/addresses";
import { audit } from "@/lib/analysis/audit/audit";
import { describeAudit } from "@/lib/analysis/audit/words";
import { addressesOf } from "@/lib/merge/reading";
import { solveParsed } from "@/lib/solver/solve";
import { EXIT_CONFLICT } from "../output/exit-codes";
import { note, oneLine, print, printJson } from "../output/terminal";
import { crawlSite, withCrawlFlags, type CrawlFlags } from "../plans/crawl-site";
import { loadPlan } from "../plans/load-plan";

interface AuditFlags extends CrawlFlags {
  since?: string;
  json?: boolean;
}

/** Where Netlify and Apache find a built site's redirects. */
const RULE_FILES = ["_redirects", ".htaccess"];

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

  const rules = report.isFolder && RULE_FILES.find((name) => existsSync(path.join(source, name)));
  const hasUnreadRedirects = Boolean(rules);
  const found = audit({
    plan,
    result: solveParsed(plan),
    live,
    previous,
    report,
    hasUnreadRedirects,
  });
  if (rules && found.redirects?.unchecked.length)
    note(`Only a server follows ${rules}. To check its redirects, audit the site's address.`);
  if (found.conflicts.length > 0 || found.redirects?.faults.some(losesVisitors))
    process.exitCode = EXIT_CONFLICT;
  if (json) return printJson(found);
  const sections = describeAudit(found).map(({ heading, lines }) => [
    heading,
    ...lines.map((line) => `  ${oneLine(line)}`),
  ]);
  print(sections.map((lines) => lines.join("\n")).join("\n\n"));
}
