import { anyOf } from "@/lib/language/words";
import { sameAddressKey } from "@/lib/plan/urls";

/** The order in which addresses are fetched. */
export const Priority = { menu: 0, link: 1, sitemap: 2, suspect: 3, revisit: 4 } as const;

export interface KeptFrontier {
  queues: string[][];
  seen: string[];
  shapes: [string, number][];
  passedOver: number;
}

/** What is never a page, and so is not asked for. */
export const FILE =
  /\.(?:jpe?g|png|gif|svg|webp|avif|ico|bmp|tiff?|css|m?js|json|xml|rss|atom|txt|csv|pdf|docx?|xlsx?|pptx?|od[tsp]|zip|t?gz|tar|bz2|xz|7z|exe|dmg|jar|mp[34]|mov|webm|wav|ics|woff2?|asc|sha\d+)$/i;
/** A query that is a page's own address, as in "?page_id=12". */
export const ADDRESS_QUERY =
  /^(?:(?:id|p|page_?id|pid|cat|title|node|article|option|view|itemid|lang|hl)=[^&]*(?:&|$))+$|^page=[a-z][^&]*$/i;
const PAGE_NUMBER = new RegExp(String.raw`^(?:start|offset|${anyOf("pageNumber")})=\d+$`, "i");
const CALENDAR = new RegExp(String.raw`/\d{4}[-/]\d|${anyOf("calendar")}`, "i");
const DATE_AT_END = /\/(?:19|[2-9]\d)\d\d(?:[-/]?[01]?\d(?:[-/]?[0-3]?\d)?)?$/;
/** How many addresses of one shape are fetched: days of a calendar or filters of a page, and pages of a list. */
const MOST_VARIANTS = 15;
const MOST_LIST_PAGES = 200;
const MOST_STEPS = 16;
const LONGEST_ADDRESS = 2000;
/** Bounds the memory that a site with endless links can take. */
const MOST_SEEN = 1_000_000;

/** The addresses that are yet to be fetched. Each page comes once, however its links spell it. */
export class Frontier {
  /** How many addresses were left out as calendars, filters or endless paths. */
  passedOver: number;
  private readonly queues: string[][];
  private readonly heads = Object.values(Priority).map(() => 0);
  /** By key, the best priority that it is queued with, or -1 once it is taken. */
  private readonly seen: Map<string, number>;
  private readonly shapes: Map<string, number>;
  waiting = 0;

  constructor(kept: KeptFrontier = { queues: [], seen: [], shapes: [], passedOver: 0 }) {
    this.queues = this.heads.map(() => []);
    this.seen = new Map(kept.seen.map((key) => [key, -1]));
    this.shapes = new Map(kept.shapes);
    this.passedOver = kept.passedOver;
    kept.queues.forEach((queue, priority) =>
      queue.forEach((address) => this.push(address, keyOf(new URL(address)), priority)),
    );
  }

  /** `isSure` is for an address that the site itself vouches for, in its main menu or a sitemap. */
  add(url: URL, priority: number, isSure: boolean): void {
    const key = keyOf(url);
    const known = this.seen.get(key);
    if (known !== undefined) {
      if (priority < known && known !== Priority.suspect) this.push(url.href, key, priority);
    } else if (!FILE.test(url.pathname) && this.seen.size < MOST_SEEN) {
      const trap = isSure ? undefined : trapOf(key);
      const count = trap ? (this.shapes.get(trap.shape) ?? 0) : 0;
      if (trap) this.shapes.set(trap.shape, count + 1);
      if (!trap || count < trap.most)
        return this.push(url.href, key, trap ? Priority.suspect : priority);
      this.seen.set(key, -1);
      this.passedOver++;
    }
  }

  next(): string | undefined {
    for (const [priority, queue] of this.queues.entries()) {
      while (this.heads[priority] < queue.length) {
        const address = queue[this.heads[priority]++];
        if (this.take(new URL(address))) return address;
      }
    }
    return undefined;
  }

  /** Marks an address as fetched. False if it was already. */
  take(url: URL): boolean {
    const known = this.seen.get(keyOf(url));
    if (known !== undefined && known >= 0) this.waiting--;
    this.seen.set(keyOf(url), -1);
    return known !== -1;
  }

  /** `unfinished` were taken, but are to be fetched again. */
  keep(unfinished: string[]): KeptFrontier {
    const isWaiting = (address: string): boolean => this.seen.get(keyOf(new URL(address))) !== -1;
    const queues = this.queues.map((queue, priority) =>
      queue.slice(this.heads[priority]).filter(isWaiting),
    );
    queues[Priority.menu].unshift(...unfinished);
    const seen = [...this.seen].flatMap(([key, priority]) => (priority < 0 ? key : []));
    return { queues, seen, shapes: [...this.shapes], passedOver: this.passedOver };
  }

  private push(address: string, key: string, priority: number): void {
    const known = this.seen.get(key) ?? -1;
    if (known < 0) this.waiting++;
    this.seen.set(key, known < 0 ? priority : Math.min(known, priority));
    this.queues[priority].push(address);
  }
}

export function keyOf({ pathname, search }: URL): string {
  return sameAddressKey(pathname + search);
}

/** The family of addresses that this one is of, if that may have no end. */
function trapOf(key: string): { shape: string; most: number } | undefined {
  const [path, query = ""] = key.split(/\?(.*)/s);
  const steps = path.split("/");
  const repeats = steps.length - new Set(steps).size;
  if (steps.length > MOST_STEPS || repeats > 2 || key.length > LONGEST_ADDRESS)
    return { shape: "endless", most: 0 };
  const shape = path.replace(/\d+/g, "#");
  if (PAGE_NUMBER.test(query)) return { shape: `${shape}?page`, most: MOST_LIST_PAGES };
  if (query && !ADDRESS_QUERY.test(query)) return { shape: `${shape}?`, most: MOST_VARIANTS };
  const isCalendar = DATE_AT_END.test(path) && CALENDAR.test(path);
  return isCalendar ? { shape, most: MOST_VARIANTS } : undefined;
}
