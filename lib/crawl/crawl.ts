import { setMaxListeners } from "node:events";
import type { z } from "zod";
import { InputError } from "@/lib/plan/errors";
import type { Plan } from "@/lib/plan/schema";
import { Crawler, type Checkpoint } from "./crawler";
import type { Guard } from "./fetch/guard";
import { Manners } from "./fetch/manners";
import { Renderer } from "./fetch/render";
import { crawlLimitsSchema } from "./limits";
import type { CrawlReport } from "./report";
import { NO_SITE, openSource } from "./source";

export type { Checkpoint, Guard };

export interface CrawlOptions extends z.input<typeof crawlLimitsSchema> {
  /** For a folder: the address that it stands at. */
  site?: string;
  /** Runs each page's scripts first, in an installed Chrome or Chromium. */
  render?: boolean;
  /** With it, only public addresses are reached, and no folder is read. */
  guard?: Guard;
  /** Paths known from an earlier reading. They are tried after everything else, within the page limit. */
  revisit?: readonly string[];
  /** Stops the crawl, which then gives what it has. */
  signal?: AbortSignal;
  /** The time that one request may take. */
  requestSeconds?: number;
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
  const parsed = crawlLimitsSchema.safeParse(options);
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
      renderer,
    };
    const crawler = options.resume
      ? new Crawler(tools, options.resume)
      : await Crawler.open(start, isFolder ? source : start, tools).catch((error: unknown) => {
          throw stop.signal.aborted
            ? new InputError("The crawl was stopped before the home page came.")
            : error;
        });

    crawler.revisit(options.revisit ?? []);

    const lanes = isFolder && !renderer ? FOLDER_CONCURRENCY : concurrency;
    const isCapped = await drain(crawler, {
      lanes,
      maxPages,
      signal: stop.signal,
      onProgress: options.onProgress,
    });
    const { plan, ...learned } = crawler.learn();
    if (plan.site === NO_SITE)
      dropSite(plan, [...learned.brokenMenuLinks, ...learned.redirectedMenuLinks]);
    const { pages, forbidden, frontier } = crawler;
    const stopped: CrawlReport["stopped"] = stop.signal.reason ?? (isCapped ? "pages" : undefined);
    const needsRendering = learned.needsRendering && !renderer;
    return {
      plan,
      report: {
        ...learned,
        needsRendering,
        pages,
        stopped,
        waiting: frontier.waiting,
        forbidden,
        passedOver: frontier.passedOver,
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
    maxPages,
    signal,
    onProgress,
  }: { lanes: number; maxPages: number; signal: AbortSignal } & Pick<CrawlOptions, "onProgress">,
): Promise<boolean> {
  const running = new Set<Promise<unknown>>();
  let requestsLeft = REQUESTS_PER_PAGE * maxPages + SPARE_REQUESTS;
  const hasRoom = (): boolean => crawler.pages + running.size < maxPages && requestsLeft > 0;
  const checkpoint = (): Checkpoint => crawler.checkpoint();
  try {
    if (hasRoom()) await crawler.readSitemaps(maxPages);
    while (!signal.aborted) {
      while (running.size < lanes && crawler.frontier.waiting > 0 && hasRoom()) {
        requestsLeft--;
        const step: Promise<unknown> = crawler.step().finally(() => running.delete(step));
        running.add(step);
      }
      if (running.size === 0) break;
      await Promise.race(running);
      onProgress?.({ pages: crawler.pages, waiting: crawler.frontier.waiting, checkpoint });
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await Promise.allSettled(running);
  }
  return crawler.frontier.waiting > 0;
}
