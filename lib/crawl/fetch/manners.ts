import { setTimeout as sleep } from "node:timers/promises";
import robotsParser from "robots-parser";
import {
  FetchError,
  follow,
  isPassingStatus,
  PRODUCT_TOKEN,
  SECOND_TRY_MILLISECONDS,
  type Answer,
  type Fetcher,
  type Wanted,
} from "./fetcher";

/** RFC 9309 has a crawler read at least this much of robots.txt. */
const ROBOTS_BYTES = 500 * 1024;
/** A site that asks for a longer wait than this, after a 429 or 503, is not waited for. */
const LONGEST_WAIT_SECONDS = 120;
const USUAL_WAIT_SECONDS = 2;
/** At a longer `Crawl-delay` than this, a crawl's time would not cover a site's menus. */
const LONGEST_CRAWL_DELAY = 10;

export interface Robots {
  allows(address: string): boolean;
  sitemaps: string[];
  /** Why nothing is allowed, if robots.txt could not be read. */
  failure?: FetchError;
}

/** Asks a site for pages no faster than it wishes, and knows what its robots.txt allows. */
export class Manners {
  private readonly robots = new Map<string, Promise<Robots>>();
  private nextStart = 0;
  /** The `Crawl-delay` that robots.txt asks for and the one that is kept to, if it slows the crawl. */
  crawlDelay: { asked: number; used: number } | undefined;

  constructor(
    private readonly fetcher: Fetcher,
    /** The least time between the starts of two requests, in seconds. A `Crawl-delay` raises it. */
    private delay: number,
    readonly signal: AbortSignal,
    private readonly heedsCrawlDelay: boolean,
  ) {}

  /** When the site says that it is busy, every later request waits. */
  async get(address: string, wanted: Wanted = {}): Promise<Answer> {
    await this.turn();
    const answer = await this.fetcher.get(address, { ...wanted, signal: this.signal });
    if (answer.status === 429 || answer.status === 503) {
      const seconds = waitOf(answer.headers["retry-after"]) ?? USUAL_WAIT_SECONDS;
      if (seconds <= LONGEST_WAIT_SECONDS)
        this.nextStart = Math.max(this.nextStart, Date.now() + 1000 * seconds);
    }
    return answer;
  }

  /** For what a crawl cannot put off: after a passing failure, it asks once more. */
  async insist(address: string, wanted: Wanted = {}): Promise<Answer> {
    try {
      const answer = await this.get(address, wanted);
      if (!isPassingStatus(answer.status)) return answer;
    } catch (error) {
      if (!(error instanceof FetchError && error.isPassing)) throw error;
    }
    await sleep(SECOND_TRY_MILLISECONDS, undefined, { signal: this.signal });
    return this.get(address, wanted);
  }

  robotsFor(address: string): Promise<Robots> {
    const { origin } = new URL(address);
    if (!this.robots.has(origin)) this.robots.set(origin, this.readRobots(`${origin}/robots.txt`));
    return this.robots.get(origin) as Promise<Robots>;
  }

  private async turn(): Promise<void> {
    while (Date.now() < this.nextStart)
      await sleep(this.nextStart - Date.now(), undefined, { signal: this.signal });
    this.nextStart = Date.now() + 1000 * this.delay;
  }

  /** By RFC 9309 a missing file allows everything, and one that the server fails to give allows nothing. */
  private async readRobots(address: string): Promise<Robots> {
    let text = "";
    try {
      const { answer } = await follow((next) => this.insist(next), address);
      if (answer.status >= 500) {
        throw new FetchError(
          `answers with error ${answer.status} when asked for robots.txt, which means that it must not be crawled`,
          "Try again when the site is up.",
        );
      }
      // Half of a rule, such as "Disallow: /", would say something else than the whole.
      const { body } = answer;
      const end = body.length > ROBOTS_BYTES ? body.lastIndexOf("\n", ROBOTS_BYTES) + 1 : undefined;
      text = body.toString("utf8", 0, end).replace(/^\ufeff/, "");
    } catch (error) {
      if (!(error instanceof FetchError)) throw error;
      // Redirects that never end count as a missing file.
      if (!error.message.startsWith("redirects"))
        return { allows: () => false, sitemaps: [], failure: error };
    }
    const rules = robotsParser(address, text);
    const asked = rules.getCrawlDelay(PRODUCT_TOKEN) ?? 0;
    if (this.heedsCrawlDelay && asked > this.delay) {
      this.delay = Math.max(this.delay, Math.min(asked, LONGEST_CRAWL_DELAY));
      this.crawlDelay = { asked, used: this.delay };
    }
    this.nextStart = Math.max(this.nextStart, Date.now() + 1000 * this.delay);
    return {
      allows: (page) => text === "" || rules.isAllowed(page, PRODUCT_TOKEN) !== false,
      sitemaps: rules.getSitemaps().flatMap((sitemap) => URL.parse(sitemap, address)?.href ?? []),
    };
  }
}

/** `Retry-After` is a number of seconds, or a date. */
function waitOf(header: string | undefined): number | undefined {
  if (header === undefined) return undefined;
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}
