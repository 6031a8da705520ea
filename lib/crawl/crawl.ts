import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { z } from "zod";
import { InputError } from "@/lib/plan/errors";
import type { Plan } from "@/lib/plan/schema";
import { sameAddressKey } from "@/lib/plan/urls";
import { Crawler, type Checkpoint, type Exclusions } from "./crawler";
import type { Guard } from "./fetch/guard";
import { Manners } from "./fetch/manners";
import type { NetworkOptions } from "./fetch/network";
import { Renderer } from "./fetch/render";
import { readHome } from "./home";
import type { ListChoices } from "./learn/found-lists";
import { crawlChoicesSchema, crawlLimitsSchema } from "./limits";
import { Reading } from "./read/read-page";
import type { CrawlReport } from "./report";
import { NO_SITE, openSource } from "./source";

export type { Checkpoint, Guard };

export interface CrawlOptions
  extends z.input<typeof crawlLimitsSchema>, Exclusions, NetworkOptions {
  /** For a folder: the address that it stands at. */
  site?: string;
  /** Runs each page's scripts first, in an installed Chrome or Chromium. */
  render?: boolean;
  /** What a planner says some lists are, by their keys in the report's `lists`. */
  lists?: ListChoices;
  /** Paths known from an earlier reading. They are tried after everything else, within the page limit. */
  revisit?: readonly string[];
  /** Stops the crawl, which then gives what it has. */
  signal?: AbortSignal;
  /** Called after each address. `checkpoint()` gives what `resume` takes, and takes time on a large site. */
  onProgress?: (progress: { pages: number; waiting: number; checkpoint: () => Checkpoint }) => void;
  resume?: Checkpoint;
}

const FOLDER_CONCURRENCY = 8;
/** Redirects, copies and broken links take requests too, but only so many for each page allowed. */
const REQUESTS_PER_PAGE = 4;
const SPARE_REQUESTS = 100;

/**
 * Reads a site, at an address or in a folder, and gives the plan of it as it is today. Throws an
 * InputError that names the cause and what to do, if the site gives no home page.
 */
export async function crawl(
  source: string,
  options: CrawlOptions = {},
): Promise<{ plan: Plan; report: CrawlReport }> {
  const parsed = crawlLimitsSchema.extend(crawlChoicesSchema.shape).safeParse(options);
  if (!parsed.success)
    throw new InputError(parsed.error.issues[0].message, String(parsed.error.issues[0].path[0]));
  const { maxPages, concurrency, delay, timeLimit } = parsed.data;
  const { fetcher, start, isFolder } = await openSource(source, options);

  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const cancel = (): void => stop.abort("cancelled");
  const timer = setTimeout(() => stop.abort("time"), 1000 * timeLimit);
  if (options.signal?.aborted) cancel();
  options.signal?.addEventListener("abort", cancel);
  let renderer: Renderer | undefined;
  try {
    renderer = options.render ? await Renderer.start(fetcher) : undefined;
    // A folder is nobody's server, so it is read at full speed.
    const tools = {
      manners: new Manners(fetcher, isFolder ? 0 : delay, stop.signal, !isFolder),
      reading: new Reading(),
      renderer,
    };
    const crawler = options.resume
      ? new Crawler(tools, options.resume, options)
      : await readHome(start, isFolder ? source : start, tools).then(
          (home) => Crawler.from(home, tools, options),
          (error: unknown) => {
            throw stop.signal.aborted
              ? new InputError("The crawl was stopped before the home page came.")
              : error;
          },
        );

    crawler.revisit(options.revisit ?? []);

    const lanes = isFolder && !renderer ? FOLDER_CONCURRENCY : concurrency;
    const isCapped = await drain(crawler, {
      lanes,
      isFolder,
      maxPages,
      signal: stop.signal,
      onProgress: options.onProgress,
    });
    const { plan, ...learned } = crawler.learn(options.lists);
    if (plan.site === NO_SITE)
      dropSite(plan, [...learned.brokenMenuLinks, ...learned.redirectedMenuLinks]);
    const { pages, forbidden, frontier, retries, foreignBase, cutShort } = crawler;
    const isInner =
      !isFolder &&
      [new URL(start).pathname, plan.home].every((path) => sameAddressKey(path) !== "");
    const stopped: CrawlReport["stopped"] = stop.signal.reason ?? (isCapped ? "pages" : undefined);
    const needsRendering = learned.needsRendering && !renderer && !foreignBase;
    return {
      plan,
      report: {
        ...learned,
        needsRendering,
        pages,
        stopped,
        waiting: frontier.waiting + retries.size,
        forbidden,
        passedOver: frontier.passedOver,
        ...(isFolder ? { isFolder } : { statuses: Object.fromEntries(crawler.statuses) }),
        startedAt: isInner ? { home: plan.home, folder: crawler.folder } : undefined,
        foreignBase,
        crawlDelay: tools.manners.crawlDelay,
        idleParameters: [...crawler.copies.idle],
        cutShort,
      },
    };
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener("abort", cancel);
    await Promise.all([renderer?.close(), fetcher.close()]);
  }
}

/** For a folder that stands at no known address. Its links to files and missing pages become paths. */
function dropSite(plan: Plan, links: { address: string }[]): void {
  const pathOf = (address: string): string =>
    address.startsWith(`${NO_SITE}/`) ? address.slice(NO_SITE.length) : address;
  delete plan.site;
  for (const page of plan.pages) if (page.link) page.link = pathOf(page.link);
  for (const link of links) link.address = pathOf(link.address);
}

/** Fetches until nothing waits, or the crawl is stopped. Returns whether the page limit ended it. */
async function drain(
  crawler: Crawler,
  {
    lanes,
    isFolder,
    maxPages,
    signal,
    onProgress,
  }: { lanes: number; isFolder: boolean; maxPages: number; signal: AbortSignal } & Pick<
    CrawlOptions,
    "onProgress"
  >,
): Promise<boolean> {
  const running = new Set<Promise<unknown>>();
  let requestsLeft = REQUESTS_PER_PAGE * maxPages + SPARE_REQUESTS;
  const { retries } = crawler;
  // An address that is to be tried again keeps its place within the page limit.
  const hasRoom = (): boolean =>
    crawler.pages + running.size + retries.size < maxPages && requestsLeft > 0;
  const checkpoint = (): Checkpoint => crawler.checkpoint();
  try {
    if (hasRoom()) await crawler.readSitemaps(maxPages);
    if (hasRoom() && !isFolder) await crawler.askForNothing();
    while (!signal.aborted) {
      while (running.size < lanes) {
        const address = retries.take() ?? (hasRoom() ? crawler.next() : undefined);
        if (address === undefined) break;
        requestsLeft--;
        const step: Promise<unknown> = crawler.fetch(address).finally(() => running.delete(step));
        running.add(step);
      }
      if (running.size > 0) await Promise.race(running);
      else if (retries.size > 0) await sleep(retries.timeToNext(), undefined, { signal });
      else break;
      onProgress?.({ pages: crawler.pages, waiting: crawler.frontier.waiting, checkpoint });
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await Promise.allSettled(running);
  }
  return crawler.frontier.waiting > 0;
}
