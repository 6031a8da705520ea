import { InvalidArgumentError, Option, type Command } from "commander";
import type { CrawlOptions } from "@/lib/crawl/crawl";
import type { FoundList, FoundSidebar, ListChoices } from "@/lib/crawl/learn/found-lists";
import { crawlChoicesSchema, crawlLimitsSchema, LIST_ROLES } from "@/lib/crawl/limits";
import { InputError } from "@/lib/plan/errors";
import { describeCrawl, type CrawlReport } from "@/lib/crawl/report";
import type { Plan } from "@/lib/plan/schema";
import { countOf, formatNumber } from "@/lib/plan/words";
import { note, oneLine, showProgress } from "../output/terminal";
import { flag, toNumber } from "./plan-flags";

export interface CrawlFlags extends Pick<
  CrawlOptions,
  "site" | "render" | "exclude" | keyof typeof crawlLimitsSchema.shape
> {
  ignoreParameter?: string[];
  user?: string;
  showLists?: boolean;
  list?: ListChoices;
}

/** A password in a flag would show in the shell's history and in the list of processes. */
const PASSWORD = "CLICKPLAN_CRAWL_PASSWORD";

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
    repeated("--exclude <path>", "leave out these paths, as in /news/ or '*?print='", "exclude"),
    repeated("--ignore-parameter <name>", "take this parameter off every link", "ignoreParameters"),
    new Option("--user <name>", `sign in with HTTP Basic, and the password in ${PASSWORD}`),
    new Option("--show-lists", "show each list of links that was found, with its key"),
    new Option(
      "--list <key=role>",
      `say what a list is: ${LIST_ROLES.join(", ")} (repeatable)`,
    ).argParser(addChoice),
  ];
  for (const option of options) command.addOption(option.helpGroup("Crawling:"));
  return command;
}

function repeated(
  usage: string,
  description: string,
  field: "exclude" | "ignoreParameters",
): Option {
  return new Option(usage, `${description} (repeatable)`).argParser(
    (text, earlier: string[] = []) => {
      const { error } = crawlChoicesSchema.shape[field].safeParse([text]);
      if (error) throw new InvalidArgumentError(error.issues[0].message);
      return [...earlier, text];
    },
  );
}

function addChoice(text: string, earlier: ListChoices = {}): ListChoices {
  const role = LIST_ROLES.find((name) => text.endsWith(`=${name}`));
  if (role) return { ...earlier, [text.slice(0, text.lastIndexOf("="))]: role };
  throw new InvalidArgumentError(
    "Give a key from --show-lists, then =main, =utility, =footer or =none.",
  );
}

function signInOf(user: string | undefined): CrawlOptions["signIn"] {
  if (user === undefined) return undefined;
  const password = process.env[PASSWORD];
  if (password === undefined) throw new InputError(`--user needs its password in ${PASSWORD}.`);
  return { user, password };
}

function describeList({ key, role, isChosen, ...list }: FoundList): string {
  return withTrace(`${key}=${role}${isChosen ? " (your choice)" : ""}`, list);
}

function describeSidebar({ section, foundOn, ...list }: FoundSidebar): string {
  return withTrace(oneLine(`The sidebar of ${section}, on ${foundOn}`), list);
}

function withTrace(
  name: string,
  { labels, links, score, trace, rule, nesting = [] }: Omit<FoundList, "key" | "role" | "isChosen">,
): string {
  const reasons = trace.map(({ says, points }) => `${says} (${points > 0 ? "+" : ""}${points})`);
  return [
    name,
    `  ${countOf(links, "link")}: ${oneLine(labels.join(", "))}`,
    `  Score ${score}: ${[...reasons, ...(rule ? [rule] : [])].join("; ") || "nothing speaks for it"}`,
    ...nesting.map(({ label, says }) => `  Nesting: “${oneLine(label)}” ${says}`),
  ].join("\n");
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
    ignoreParameters: flags.ignoreParameter,
    lists: flags.list,
    signIn: signInOf(flags.user),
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
  if (flags.showLists) {
    for (const list of report.lists ?? []) note(describeList(list));
    for (const sidebar of report.sidebars ?? []) note(describeSidebar(sidebar));
  }
  return { plan, report };
}
