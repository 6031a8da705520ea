import { stat } from "node:fs/promises";
import type { Command } from "commander";
import type { Finding } from "@/lib/analysis/review/finding";
import { review, type ReviewOptions } from "@/lib/analysis/review/review";
import type { Plan } from "@/lib/plan/schema";
import { isWebAddress } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import { note, oneLine, print, printJson } from "../output/terminal";
import { crawlSite, withCrawlFlags, type CrawlFlags } from "../plans/crawl-site";
import { importPaths } from "../plans/load-plan";

const NO_MENUS = "The file has no menus to review. For those, give the site's address.";

export function addReviewCommand(program: Command): void {
  withCrawlFlags(program.command("review"))
    .description("say what is wrong with a site's menus as they are today")
    .argument("<source>", "the site's address, the folder of a built site, or a file to import")
    .argument("[report...]", "analytics reports, to find what is buried or unused")
    .option("--json", "print the findings as JSON")
    .action(runReview);
}

async function runReview(
  source: string,
  reports: string[],
  { json, ...flags }: CrawlFlags & { json?: boolean },
): Promise<void> {
  const { plan, ...options } = await read(source, reports, flags);
  const found = review(plan, options);
  const caveat = options.isGuess ? [NO_MENUS] : [];
  if (json) {
    for (const line of caveat) note(line);
    return printJson(found);
  }
  const { findings } = found;
  const heading =
    findings.length > 1
      ? `${countOf(findings.length, "finding")}, those that matter most first.`
      : `${findings.length === 1 ? "One finding" : "No findings"}.`;
  // "No findings" would pass for a verdict on menus that were never seen.
  const opening = options.isGuess && findings.length === 0 ? caveat : [heading, ...caveat];
  print([opening.join(" "), ...findings.map(describeFinding)].join("\n\n"));
}

async function read(
  source: string,
  reports: string[],
  flags: CrawlFlags,
): Promise<ReviewOptions & { plan: Plan }> {
  const isSite = isWebAddress(source) || (await stat(source).catch(() => undefined))?.isDirectory();
  if (!isSite) {
    const imported = await importPaths([source, ...reports], { site: flags.site });
    return {
      plan: imported.plan,
      isGuess: !imported.hasOrder && !imported.hasMenus,
      partialMenus: imported.reports.flatMap(({ partialMenus = [] }) => partialMenus),
    };
  }
  const { plan, report } = await crawlSite(source, flags);
  const merged = reports.length > 0 ? await importPaths(reports, {}, { into: plan }) : { plan };
  return { plan: merged.plan, crawl: report };
}

function describeFinding({ rank, sentence, evidence, remedy }: Finding): string {
  const details = [evidence, ...(remedy ? [`Remedy: ${remedy.words}.`] : [])];
  return [`${rank}. ${oneLine(sentence)}`, ...details.map((line) => `   ${oneLine(line)}`)].join(
    "\n",
  );
}
