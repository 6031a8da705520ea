import { setTimeout as sleep } from "node:timers/promises";
import robotsParser from "robots-parser";
import {
  FetchError,
  follow,
  PRODUCT_TOKEN,
  type Answer,
  type Fetcher,
  type Wanted,
} from "./fetcher";

/** RFC 9309 has a crawler read at least this much of robots.txt. */
const ROBOTS_BYTES = 500 * 1024;
const TRIES = 3;
/** A site that asks for a longer wait than this is busy, and the address is given up. */
const LONGEST_WAIT_SECONDS = 120;
const USUAL_WAIT_SECONDS = 2;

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

  constructor(
    private readonly fetcher: Fetcher,
    /** The least time between the starts of two requests, in seconds. A `Crawl-delay` raises it. */
    public delay: number,
    private readonly signal: AbortSignal,
    private readonly heedsCrawlDelay: boolean,
  ) {}

  get isStopped(): boolean {
    return this.signal.aborted;
  }

  /** It waits and asks again when the site says that it is busy. */
  async get(address: string, wanted: Wanted = {}): Promise<Answer> {
    for (let tries = 1; ; tries++) {
      await this.turn();
      const answer = await this.fetcher.get(address, { ...wanted, signal: this.signal });
      if ((answer.status !== 429 && answer.status !== 503) || tries === TRIES) return answer;
      const seconds = waitOf(answer.headers["retry-after"]) ?? USUAL_WAIT_SECONDS * tries;
      if (seconds > LONGEST_WAIT_SECONDS) return answer;
      this.nextStart = Math.max(this.nextStart, Date.now() + 1000 * seconds);
    }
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
      const { answer } = await follow((next) => this.get(next), address);
      if (answer.status >= 500) {
        throw new FetchError(
          `answers with error ${answer.status} when asked for robots.txt, which means that it must not be crawled`,
          "Try again when the site is up.",
        );
      }
      text = answer.body
        .subarray(0, ROBOTS_BYTES)
        .toString()
        .replace(/^\ufeff/, "");
    } catch (error) {
      if (!(error instanceof FetchError)) throw error;
      // Redirects that never end count as a missing file.
      if (!error.message.startsWith("redirects"))
        return { allows: () => false, sitemaps: [], failure: error };
    }
    const rules = robotsParser(address, text);
    if (this.heedsCrawlDelay)
      this.delay = Math.max(this.delay, rules.getCrawlDelay(PRODUCT_TOKEN) ?? 0);
    this.nextStart = Math.max(this.nextStart, Date.now() + 1000 * this.delay);
    return {
      allows: (page) => text === "" || rules.isAllowed(page, PRODUCT_TOKEN) !== false,
      sitemaps: rules.getSitemaps(),
    };
  }
}

/** `Retry-After` is a number of seconds, or a date. */
function waitOf(header: string | undefined): number | undefined {
  if (header === undefined) return undefined;
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}
