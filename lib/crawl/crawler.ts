import robotsParser from "robots-parser";
import { Copies, type KeptCopies } from "./copies";
import { Frontier, keyOf, Priority, type KeptFrontier } from "./frontier";
import type { Home } from "./home";
import type { ListChoices } from "./learn/found-lists";
import { MissingPages, NO_SUCH_PAGE, type KeptMissingPages } from "./missing-pages";
import { Learner, type LearnedSite } from "./learn/learner";
import { pathOf, type SitemapValues } from "./learn/site";
import type { ReadPage } from "./read/read-page";
import { EXCLUDED, FORBIDDEN } from "./report";
import { Retries } from "./retries";
import { readSitemaps } from "./sitemaps";
import { visit, type Tools, type Visit } from "./visit";

/** All that a crawl needs to go on from where it was. It is plain JSON. */
export interface Checkpoint {
  home: string;
  folder: string;
  pages: number;
  forbidden: number;
  isPreview?: boolean;
  foreignBase?: string;
  frontier: KeptFrontier;
  learner: unknown;
  copies?: KeptCopies;
  missing?: KeptMissingPages;
  aliases: [string, string][];
  redirects?: string[];
  broken: [string, string][];
  unknown?: [string, string][];
  cutShort?: string[];
  statuses?: [string, number][];
  sitemap: [string, SitemapValues][] | null;
}

/** What a planner leaves out of a crawl. */
export interface Exclusions {
  /** Paths, written as in robots.txt: "/news/" is all beneath it, "*" is any text, and "$" is the end. */
  exclude?: readonly string[];
  /** The names of query parameters that change nothing. They are taken off every link. */
  ignoreParameters?: readonly string[];
}

const LIKE_NO_PAGE = "It has the same text as the site gives for an address that does not exist.";
/** Bounds the memory that the links already looked at can take. */
const MOST_REMEMBERED = 200_000;

/** One crawl's knowledge of a site, and what it makes of each answer. */
export class Crawler {
  readonly frontier: Frontier;
  readonly retries = new Retries();
  readonly copies: Copies;
  readonly home: URL;
  readonly folder: string;
  /** The origin that the home page's `<base>` gives its links, if that is another site's. */
  foreignBase: string | undefined;
  /** The paths of the pages that were too deep or too long to read to their end. */
  readonly cutShort: string[];
  /** By path, the status of each address that redirects or is gone. */
  readonly statuses: Map<string, number>;
  pages: number;
  /** How many addresses robots.txt forbade. */
  forbidden: number;
  /** Even its home page says "nofollow", which keeps search engines out of a site that is not live. */
  private readonly isPreview: boolean;
  private readonly learner: Learner;
  private readonly missing: MissingPages;
  private homeFingerprint: string | undefined;
  private readonly aliases: Map<string, string>;
  private readonly redirects: Set<string>;
  private readonly broken: Map<string, string>;
  private readonly unknown: Map<string, string>;
  private readonly exclusions: ReturnType<typeof robotsParser> | undefined;
  private sitemap: Map<string, SitemapValues> | undefined;
  private latest: Promise<void> | undefined;
  private readonly unfinished = new Set<string>();
  /** By link, the best priority that it has been offered to the frontier with. */
  private readonly offered = new Map<string, number>();
  /** Pages that name another as canonical. Each counts after all if that other gives no page. */
  private readonly deferring: ReadPage[] = [];

  constructor(
    private readonly tools: Tools,
    kept: Pick<Checkpoint, "home" | "folder"> & Partial<Checkpoint>,
    { exclude = [], ignoreParameters = [] }: Exclusions,
  ) {
    this.copies = new Copies(ignoreParameters, kept.copies);
    this.home = new URL(this.copies.clean(kept.home));
    this.folder = kept.folder;
    this.isPreview = kept.isPreview ?? false;
    this.foreignBase = kept.foreignBase;
    this.cutShort = kept.cutShort ?? [];
    this.statuses = new Map(kept.statuses);
    this.pages = kept.pages ?? 0;
    this.forbidden = kept.forbidden ?? 0;
    this.frontier = new Frontier(kept.frontier);
    this.learner = kept.learner ? Learner.from(kept.learner) : new Learner();
    this.missing = new MissingPages(kept.missing);
    this.aliases = new Map(kept.aliases);
    this.redirects = new Set(kept.redirects);
    this.broken = new Map(kept.broken);
    this.unknown = new Map(kept.unknown);
    this.sitemap = kept.sitemap ? new Map(kept.sitemap) : undefined;
    const rules = ["User-agent: *", ...exclude.map((path) => `Disallow: ${path}`)].join("\n");
    this.exclusions = exclude.length > 0 ? robotsParser(this.home.href, rules) : undefined;
  }

  static from({ page, hops, folder }: Home, tools: Tools, exclusions: Exclusions): Crawler {
    const crawler = new Crawler(
      tools,
      { home: page.url, folder, isPreview: page.nofollow },
      exclusions,
    );
    for (const url of [crawler.home, ...hops.map((hop) => new URL(hop))])
      if (crawler.isOnSite(url)) crawler.frontier.take(url);
    if (page.base && !crawler.isOnSite(new URL(page.base)))
      crawler.foreignBase = new URL(page.base).origin;
    crawler.homeFingerprint = page.fingerprint;
    crawler.redirect(hops);
    crawler.addPage(page, true);
    return crawler;
  }

  /** The next new address, without the parameters that have proved idle since it was found. */
  next(): string | undefined {
    for (let found; (found = this.frontier.next()) !== undefined;) {
      const address = this.copies.clean(found);
      if (address === found || this.frontier.take(new URL(address))) return address;
    }
    return undefined;
  }

  async fetch(address: string): Promise<void> {
    this.unfinished.add(address);
    // A redirect may lead to another spelling of any address on its own way, such as that with a slash.
    const taken = new Set([keyOf(new URL(address))]);
    const visiting = visit(address, this.tools, (next) => {
      const url = new URL(this.copies.clean(next));
      const isOwn = this.isWanted(url) && (taken.has(keyOf(url)) || this.frontier.take(url));
      if (isOwn) taken.add(keyOf(url));
      return isOwn;
    });
    // Answers are taken in the order of asking, so that the plan does not depend on which came first.
    this.latest = Promise.all([visiting, this.latest]).then(([seen]) => this.record(seen, address));
    await this.latest;
  }

  /** Asks once for a page that cannot exist, to know the site's answer when it comes again. */
  async askForNothing(): Promise<void> {
    if (this.missing.isKnown) return;
    const { href } = new URL(this.folder + NO_SUCH_PAGE, this.home);
    const answer = await visit(href, this.tools, (next) => this.isWanted(new URL(next)));
    this.missing.learn(answer, this.homeFingerprint, this.tools.renderer !== undefined);
  }

  async readSitemaps(most: number): Promise<void> {
    if (this.sitemap) return;
    const home = new URL(this.folder, this.home);
    this.sitemap = await readSitemaps(home, this.tools.manners, {
      isOnSite: (url) => this.isOnSite(url),
      most,
    });
    for (const address of this.sitemap.keys()) this.offer(address, Priority.sitemap, true);
  }

  revisit(paths: readonly string[]): void {
    for (const path of paths)
      if (path.startsWith("/")) this.offer(this.home.origin + path, Priority.revisit, true);
  }

  checkpoint(): Checkpoint {
    return {
      home: this.home.href,
      folder: this.folder,
      pages: this.pages,
      forbidden: this.forbidden,
      isPreview: this.isPreview,
      foreignBase: this.foreignBase,
      frontier: this.frontier.keep([...this.unfinished]),
      learner: this.learner.toJSON(),
      copies: this.copies.keep(),
      missing: this.missing.keep(),
      aliases: [...this.aliases],
      redirects: [...this.redirects],
      broken: [...this.broken],
      unknown: [...this.unknown],
      cutShort: [...this.cutShort],
      statuses: [...this.statuses],
      sitemap: this.sitemap ? [...this.sitemap] : null,
    };
  }

  learn(choices: ListChoices | undefined): LearnedSite {
    const { aliases, redirects, broken, unknown, sitemap = new Map() } = this;
    for (const page of this.deferring.splice(0)) {
      const target = aliases.get(page.url) ?? "";
      if (!broken.has(target) && !unknown.has(target) && !aliases.has(target)) continue;
      aliases.delete(page.url);
      this.learner.add(page);
      this.pages++;
    }
    const soft = this.missing.among(this.pages);
    for (const address of soft) broken.set(address, LIKE_NO_PAGE);
    this.pages -= soft.size;
    const clean = (address: string): string =>
      this.isOnSite(new URL(address)) ? this.copies.shortest(address) : address;
    const facts = { home: this.home.href, aliases, redirects, broken, unknown, sitemap, clean };
    return this.learner.learn({ ...facts, soft }, choices);
  }

  /** An answer that came after the crawl was stopped says nothing of its address, which is asked again. */
  private record(seen: Visit, address: string): void {
    if (seen.kind === "failed" && this.tools.manners.signal.aborted) return;
    this.unfinished.delete(address);
    this.unknown.delete(address);
    const last = seen.hops[seen.hops.length - 1];
    this.redirect(seen.kind === "moved" ? [...seen.hops, seen.to] : seen.hops);
    for (const [hop, status] of seen.statuses.entries()) {
      const isRedirect = status >= 300 && status < 400;
      if (isRedirect || seen.kind === "gone") this.statuses.set(pathOf(seen.hops[hop]), status);
    }
    if (seen.kind === "page") this.addPage(seen.page, false);
    else if (seen.kind === "gone") this.broken.set(last, `It ${seen.error.message}.`);
    else if (seen.kind === "failed") {
      this.unknown.set(last, `It ${seen.error.message}.`);
      if (seen.error.isPassing && this.retries.add(last)) this.unfinished.add(last);
    } else if (seen.kind === "forbidden") {
      this.unknown.set(last, FORBIDDEN);
      this.forbidden++;
    }
  }

  private addPage(page: ReadPage, isHome: boolean): void {
    page.url = this.copies.clean(page.url);
    const url = new URL(page.url);
    const isMissing = !isHome && this.missing.isLike(page);
    const named = isHome || isMissing ? undefined : this.otherAddressOf(page, url);
    const other = named ?? this.copies.originalOf(page.url, page.fingerprint);
    if (other === undefined) {
      this.learner.add(page);
      this.pages++;
      if (isMissing) this.missing.add(page.url);
      if (page.isCutShort) this.cutShort.push(url.pathname + url.search);
    } else {
      this.aliases.set(page.url, other);
      if (other === page.refresh) this.redirects.add(page.url);
      this.offer(other, Priority.menu, false);
      if (other === page.canonical && this.deferring.length < MOST_REMEMBERED / 100)
        this.deferring.push(page);
    }
    if (page.nofollow && !this.isPreview) return;
    // A missing page's relative links lead to more of the same, without end.
    const beneath = url.origin + url.pathname.replace(/\/?$/, "/");
    const followed = (links: string[]): string[] =>
      isMissing ? links.filter((link) => !link.startsWith(beneath)) : links;
    for (const link of followed(page.menuLinks)) this.offer(link, Priority.menu, isHome);
    for (const link of followed(page.links)) this.offer(link, Priority.link, false);
  }

  /** Where a page says that it really is. Some sites name home, or their live host, as every page's canonical. */
  private otherAddressOf({ refresh, canonical }: ReadPage, url: URL): string | undefined {
    const isElsewhere = (address: string): boolean =>
      !this.isOnSite(new URL(address)) || keyOf(new URL(this.copies.clean(address))) !== keyOf(url);
    if (refresh !== undefined && isElsewhere(refresh)) return refresh;
    if (canonical === undefined || !this.isInScope(new URL(canonical)) || !isElsewhere(canonical))
      return undefined;
    return keyOf(new URL(canonical)) === keyOf(this.home) && !url.search ? undefined : canonical;
  }

  /** Each address leads to the next. */
  private redirect(hops: string[]): void {
    for (const [place, to] of hops.slice(1).entries()) {
      this.aliases.set(hops[place], to);
      this.redirects.add(hops[place]);
    }
  }

  private offer(address: string, priority: number, isSure: boolean): void {
    if ((this.offered.get(address) ?? Infinity) <= priority) return;
    if (this.offered.size >= MOST_REMEMBERED) this.offered.clear();
    this.offered.set(address, priority);
    const url = new URL(this.copies.clean(address));
    if (this.isWanted(url)) this.frontier.add(this.asHomeWas(url), priority, isSure);
  }

  /** Links may differ from home in their scheme or a "www.", and are asked for as home was. */
  private asHomeWas({ pathname, search }: URL): URL {
    return new URL(this.home.origin + pathname + search);
  }

  /** Whether it is to be fetched. One that a planner has left out is taken down as unknown. */
  private isWanted(url: URL): boolean {
    if (!this.isInScope(url)) return false;
    if (!this.exclusions || keyOf(url) === keyOf(this.home)) return true;
    const { href } = this.asHomeWas(url);
    if (!this.exclusions.isDisallowed(href)) return true;
    if (this.unknown.size < MOST_REMEMBERED) this.unknown.set(href, EXCLUDED);
    return false;
  }

  private isOnSite({ host }: URL): boolean {
    return host.replace(/^www\./, "") === this.home.host.replace(/^www\./, "");
  }

  private isInScope(url: URL): boolean {
    return this.isOnSite(url) && `${url.pathname}/`.startsWith(this.folder);
  }
}
