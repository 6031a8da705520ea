import type { Command } from "commander";
import { printJson } from "../output/terminal";
import { crawlSite, withCrawlFlags, type CrawlFlags } from "../plans/crawl-site";

export function addCrawlCommand(program: Command): void {
  withCrawlFlags(program.command("crawl"))
    .description("read a site's own menus, and print the plan of it as it is today")
    .argument("<url-or-folder>", "the site's address, or the folder of a built site")
    .action(async (source: string, flags: CrawlFlags) =>
      printJson((await crawlSite(source, flags)).plan),
    );
}
