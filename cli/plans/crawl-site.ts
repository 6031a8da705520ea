import { Option, type Command } from "commander";
import type { CrawlOptions } from "@/lib/crawl/crawl";
import { crawlLimitsSchema } from "@/lib/crawl/limits";
import { describeCrawl, type CrawlReport } from "@/lib/crawl/report";
import type { Plan } from "@/lib/plan/schema";
import { countOf, formatNumber } from "@/lib/plan/words";
import { note, oneLine, showProgress } from "../output/terminal";
import { flag, toNumber } from "./plan-flags";

export type CrawlFlags = Pick<
  CrawlOptions,
  "site" | "render" | keyof typeof crawlLimitsSchema.shape
>;

/** How many cases of each kind are listed. */
const FEW = 10;

export function withCrawlFlags(command: Command): Command {
  const { maxPages, concurrency, delay, timeLimit } = crawlLimitsSchema.shape;
  const options = [
    new Option("--site <url>", "for a folder, the address that it stands at"),
    flag("--max-pages <n>", "most pages to read (default: 5000)", maxPages, toNumber),
    new Option("--render", "run each page's scripts first, in an installed Chrome or Chromium"),
    flag("--delay <seconds>", "least time between two requests (default: 0.1)", delay, toNumber),
    flag("--concurrency <n>", "most requests at once (default: 2)", concurrency, toNumber),
    flag(
      "--time-limit <seconds>",
      "when to settle for the pages read (default: 1800)",
      timeLimit,
      toNumber,
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup("Crawling:"));
  return command;
}

/** Crawls, and says on standard error what it found. Ctrl+C ends the crawl with the pages that it has. */
export async function crawlSite(
  source: string,
  flags: CrawlFlags & Pick<CrawlOptions, "revisit">,
): Promise<{ plan: Plan; report: CrawlReport }> {
  const { crawl } = await import("@/lib/crawl/crawl");
  const stop = new AbortController();
  const cancel = (): void => stop.abort();
  process.once("SIGINT", cancel);
  const { plan, report } = await crawl(source, {
    ...flags,
    signal: stop.signal,
    onProgress: ({ pages, waiting }) =>
      showProgress(`Read ${countOf(pages, "page")}, ${formatNumber(waiting)} to go…`),
  }).finally(() => {
    process.off("SIGINT", cancel);
    showProgress("");
  });

  for (const { text, cases } of describeCrawl(report, "Add --render to run them.")) {
    const more = cases.length > FEW ? [`and ${formatNumber(cases.length - FEW)} more`] : [];
    note(
      [text, ...[...cases.slice(0, FEW), ...more].map((line) => `  ${oneLine(line)}`)].join("\n"),
    );
  }
  return { plan, report };
}
