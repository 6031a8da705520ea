import type { Page } from "@/lib/plan/schema";
import { MAX_PATH_LENGTH } from "@/lib/plan/bounds";
import { folderAbove, sameAddressKey, splitPath } from "@/lib/plan/urls";
import { FILE } from "../frontier";
import type { KeptBlock, KeptPage, KeptSite } from "./notes";

export type SitemapValues = Pick<Page, "inSitemap" | "lastmod" | "changefreq" | "sitemapExtras">;

/** What the crawl found out besides the pages. Every address is whole. */
export interface CrawlFacts {
  home: string;
  /** Where redirects, refreshes and canonical links lead. */
  aliases: ReadonlyMap<string, string>;
  /** Those of the aliases that are redirects or refreshes. */
  redirects?: ReadonlySet<string>;
  /** The addresses that are gone, and how that is known. */
  broken: ReadonlyMap<string, string>;
  /** Those of them that were read as pages, before that was known. */
  soft?: ReadonlySet<string>;
  /** The addresses that gave no page for another reason. */
  unknown?: ReadonlyMap<string, string>;
  /** Takes off an address what changes nothing, such as a session id. */
  clean?: (address: string) => string;
  /** The addresses in the site's sitemaps, with what each says of its page. */
  sitemap: ReadonlyMap<string, SitemapValues>;
}

/** Where a link leads. Two links to one page have one target. */
export interface Target {
  address: string;
  /** Only for a page of the site, whether or not the crawl got to it. */
  path?: string;
  page?: KeptPage;
  /** Why it gave no page. */
  broken?: string;
}

export interface SiteItem {
  label: string;
  target: Target | undefined;
  /** The address as the link has it, before any redirect. */
  href?: string;
  /** The anchor that the link has, with its "#". */
  anchor: string;
  children: SiteItem[];
  isColumn?: boolean;
  /** Why it heads its children. */
  why?: string[];
}

export interface SiteBlock extends Omit<KeptBlock, "items"> {
  items: SiteItem[];
  /** The pages of the site that it links to, at any depth. Missing ones count too. */
  targets: Set<Target>;
}

/** Not home, and with no file's ending or query. */
const PLAIN_PATH = /^[^?]*\/[^/.?]+\/?$/;
const MOST_HOPS = 20;

/** The pages that were read, with every link resolved to the page that it ends at. */
export class Site {
  readonly home: Target;
  /** In the order of the crawl. */
  readonly pages: Target[] = [];
  private readonly host: string;
  private readonly clean: (address: string) => string;
  private readonly folder: string;
  private readonly aliases = new Map<string, string>();
  private readonly broken = new Map<string, string>();
  /** The sitemaps' addresses, by key. */
  private readonly listed = new Map<string, string>();
  /** What the site ends every path with, "/" or "", if it redirects those that end otherwise. */
  private readonly ending: string | undefined;
  private readonly byKey = new Map<string, Target>();
  private readonly byAddress: Target[] = [];
  private readonly items: SiteItem[] = [];
  private readonly contents = new Map<number[], Pick<SiteBlock, "items" | "targets">>();

  constructor(
    private readonly kept: KeptSite,
    facts: CrawlFacts,
  ) {
    const { host, pathname } = new URL(facts.home);
    this.host = bare(host);
    this.clean = (address) => (/[?;(]/.test(address) && facts.clean?.(address)) || address;
    this.folder = sameAddressKey(
      /\.\w+$/.test(pathname) ? pathname.replace(/[^/]*$/, "") : folderAbove(`${pathname}/-`),
    );
    for (const [from, to] of facts.aliases) {
      const key = this.keyOf(from);
      if (key !== this.keyOf(to) || !this.aliases.has(key)) this.aliases.set(key, to);
    }
    for (const [address, why] of facts.broken) this.broken.set(this.keyOf(address), why);

    for (const page of kept.pages) {
      const address = this.clean(kept.addresses[page.address]);
      if (this.byKey.has(this.keyOf(address)) || facts.soft?.has(kept.addresses[page.address]))
        continue;
      const target = { address, path: pathOf(address), page };
      this.byKey.set(this.keyOf(address), target);
      this.pages.push(target);
    }
    for (const address of facts.sitemap.keys()) this.listed.set(this.keyOf(address), address);
    const endings = new Set(
      this.pages
        .slice(1)
        .flatMap(({ path = "" }) => (PLAIN_PATH.test(path) ? path.endsWith("/") : [])),
    );
    const isEnforced = [...facts.aliases].some(
      ([from, to]) => from === `${to}/` || to === `${from}/`,
    );
    this.ending = isEnforced && endings.size === 1 ? (endings.has(true) ? "/" : "") : undefined;
    this.home = this.targetOf(facts.home);
    this.home.path ??= pathname;
  }

  targetOf(start: string): Target {
    let [address, key] = [start, this.keyOf(start)];
    for (let hop = 0; hop < MOST_HOPS && !this.byKey.get(key)?.page; hop++) {
      const next = this.aliases.get(key);
      if (next === undefined) break;
      [address, key] = [next, this.keyOf(next)];
    }
    let target = this.byKey.get(key);
    if (!target) {
      const broken = this.broken.get(key);
      const isInFolder = `${key}/`.startsWith(`${this.folder}/`) && !key.includes("://");
      const hasPath =
        isInFolder &&
        !broken &&
        !FILE.test(splitPath(key).pathname) &&
        key.length < MAX_PATH_LENGTH / 3;
      target = {
        address: this.clean(address).replace(/#.*/s, ""),
        path: hasPath ? this.spellingOf(this.clean(address), key) : undefined,
        broken,
      };
      this.byKey.set(key, target);
    }
    return target;
  }

  isOnSite(address: string): boolean {
    return bare(new URL(address).host) === this.host;
  }

  /** A page of the site is known by its key, and any other address as it is. */
  keyOf(address: string): string {
    const url = new URL(this.clean(address));
    return bare(url.host) === this.host ? sameAddressKey(url.pathname + url.search) : address;
  }

  linksOf({ page }: Target): Target[] {
    const targets: Target[] = [];
    for (const id of page?.links ?? []) targets.push(this.targetAt(id));
    return targets;
  }

  blocksOf({ page }: Target): SiteBlock[] {
    return (page?.blocks ?? []).map((block) => {
      let content = this.contents.get(block.items);
      if (!content) {
        const items = block.items.map((id) => this.itemAt(id));
        this.contents.set(block.items, (content = { items, targets: targetsIn(items) }));
      }
      return { ...block, ...content };
    });
  }

  /** For a page that was not read: as the sitemap spells it, or as the site's redirects would. */
  private spellingOf(address: string, key: string): string {
    const listed = this.listed.get(key);
    const path = pathOf(listed ?? address);
    const follows = !listed && this.ending !== undefined && PLAIN_PATH.test(path);
    return follows ? path.replace(/\/?$/, this.ending) : path;
  }

  private targetAt(id: number): Target {
    return (this.byAddress[id] ??= this.targetOf(this.kept.addresses[id]));
  }

  private itemAt(id: number): SiteItem {
    const [label, address, children, isColumn] = this.kept.items[id];
    return (this.items[id] ??= {
      label,
      target: address < 0 ? undefined : this.targetAt(address),
      isColumn: isColumn === 1,
      why: this.kept.why?.[id],
      href: this.kept.addresses[address],
      anchor: /#.+/s.exec(this.kept.addresses[address] ?? "")?.[0] ?? "",
      children: children.map((child) => this.itemAt(child)),
    });
  }
}

/** A page of the site, or one that is missing from it. */
export function isPage({ path, broken }: Target): boolean {
  return path !== undefined || broken !== undefined;
}

export function targetsIn(items: SiteItem[], found = new Set<Target>()): Set<Target> {
  for (const { target, children } of items) {
    if (target && isPage(target)) found.add(target);
    targetsIn(children, found);
  }
  return found;
}

/** The share of some targets that are among others. 0 if there are none. */
export function shareIn(
  targets: Set<Target>,
  others: { has: (target: Target) => boolean },
): number {
  let count = 0;
  for (const target of targets) if (others.has(target)) count++;
  return count && count / targets.size;
}

function bare(host: string): string {
  return host.replace(/^www\./, "");
}

export function pathOf(address: string): string {
  const url = new URL(address);
  const { pathname, query } = splitPath(url.pathname + url.search);
  return query ? `${pathname}?${query}` : pathname;
}
