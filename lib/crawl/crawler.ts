import { InputError } from "@/lib/plan/errors";
import { PAGE_EXTENSION } from "@/lib/plan/urls";
import { FetchError, MAX_REDIRECTS } from "./fetch/fetcher";
import type { Manners } from "./fetch/manners";
import type { Renderer } from "./fetch/render";
import { Frontier, keyOf, Priority, type KeptFrontier } from "./frontier";
import { Learner, type LearnedSite } from "./learn/learner";
import type { ReadPage } from "./read/read-page";
import type { SitemapValues } from "./learn/site";
import { FORBIDDEN } from "./report";
import { readSitemaps } from "./sitemaps";
import { SIGN_IN_ADVICE, visit, type Visit } from "./visit";

/** All that a crawl needs to go on from where it was. It is plain JSON. */
export interface Checkpoint {
  home: string;
  folder: string;
  pages: number;
  forbidden: number;
  isPreview?: boolean;
  frontier: KeptFrontier;
  learner: unknown;
  aliases: [string, string][];
  redirects?: string[];
  broken: [string, string][];
  unknown?: [string, string][];
  sitemap: [string, SitemapValues][] | null;
}

interface Tools {
  manners: Manners;
  renderer: Renderer | undefined;
}

/** Bounds the memory that the links already looked at can take. */
const MOST_REMEMBERED = 200_000;

/** One crawl's knowledge of a site, and what it makes of each answer. */
export class Crawler {
  readonly frontier: Frontier;
  readonly home: URL;
  pages: number;
  /** How many addresses robots.txt forbade. */
  forbidden: number;
  private readonly folder: string;
  /** Even its home page says "nofollow", which keeps search engines out of a site that is not live. */
  private readonly isPreview: boolean;
  private readonly learner: Learner;
  private readonly aliases: Map<string, string>;
  private readonly redirects: Set<string>;
  private readonly broken: Map<string, string>;
  private readonly unknown: Map<string, string>;
  private sitemap: Map<string, SitemapValues> | undefined;
  private latest: Promise<void> | undefined;
  private readonly unfinished = new Set<string>();
  /** By link, the best priority that it has been offered to the frontier with. */
  private readonly offered = new Map<string, number>();
  /** By key without an ending: "/about" and "/about.html" may be one file. */
  private readonly stems = new Map<string, { url: string; size: number }>();
  /** Pages that name another as canonical. Each counts after all if that other gives no page. */
  private readonly copies: ReadPage[] = [];

  constructor(
    private readonly tools: Tools,
    kept: Pick<Checkpoint, "home" | "folder"> & Partial<Checkpoint>,
  ) {
    this.home = new URL(kept.home);
    this.folder = kept.folder;
    this.isPreview = kept.isPreview ?? false;
    this.pages = kept.pages ?? 0;
    this.forbidden = kept.forbidden ?? 0;
    this.frontier = new Frontier(kept.frontier);
    this.learner = kept.learner ? Learner.from(kept.learner) : new Learner();
    this.aliases = new Map(kept.aliases);
    this.redirects = new Set(kept.redirects);
    this.broken = new Map(kept.broken);
    this.unknown = new Map(kept.unknown);
    this.sitemap = kept.sitemap ? new Map(kept.sitemap) : undefined;
  }

  /** Reads the home page, wherever the given address leads. Throws an InputError if it gives none. */
  static async open(start: string, name: string, tools: Tools): Promise<Crawler> {
    const hops: string[] = [];
    for (let address = start; hops.length <= MAX_REDIRECTS;) {
      const seen = await visit(address, tools, () => true);
      hops.push(...seen.hops);
      if (seen.kind !== "page") throw refusal(name, failureOf(seen));
      const { url, refresh } = seen.page;
      if (refresh !== undefined && !hops.includes(refresh)) {
        address = refresh;
        continue;
      }
      if (seen.asksForPassword && (hops.length > 1 || seen.page.menuLinks.length < 3)) {
        throw refusal(name, new FetchError("leads to a sign-in page", SIGN_IN_ADVICE));
      }
      // The site is what is beneath the address given, unless that led somewhere else.
      const [given, found] = [start, url].map(folderOf);
      const crawler = new Crawler(tools, {
        home: url,
        folder: found.startsWith(given) ? given : found,
        isPreview: seen.page.nofollow,
      });
      for (const hop of hops)
        if (crawler.isOnSite(new URL(hop))) crawler.frontier.take(new URL(hop));
      crawler.redirect(hops);
      crawler.addPage(seen.page, seen.size, true);
      return crawler;
    }
    throw refusal(
      name,
      new FetchError("refreshes to another page again and again", "Check the site's redirects."),
    );
  }

  /** Fetches the next address, if one is waiting. */
  async step(): Promise<void> {
    const address = this.frontier.next();
    if (address === undefined) return;
    this.unfinished.add(address);
    const start = keyOf(new URL(address));
    const visiting = visit(address, this.tools, (next) => {
      const url = new URL(next);
      return this.isInScope(url) && (keyOf(url) === start || this.frontier.take(url));
    });
    // Answers are taken in the order of asking, so that the plan does not depend on which came first.
    this.latest = Promise.all([visiting, this.latest]).then(([seen]) => this.record(seen, address));
    await this.latest;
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
      frontier: this.frontier.keep([...this.unfinished]),
      learner: this.learner.toJSON(),
      aliases: [...this.aliases],
      redirects: [...this.redirects],
      broken: [...this.broken],
      unknown: [...this.unknown],
      sitemap: this.sitemap ? [...this.sitemap] : null,
    };
  }

  learn(): LearnedSite {
    const { aliases, redirects, broken, unknown, sitemap = new Map() } = this;
    for (const page of this.copies.splice(0)) {
      const target = aliases.get(page.url) ?? "";
      if (!broken.has(target) && !unknown.has(target) && !aliases.has(target)) continue;
      aliases.delete(page.url);
      this.learner.add(page);
      this.pages++;
    }
    return this.learner.learn({
      home: this.home.href,
      aliases,
      redirects,
      broken,
      unknown,
      sitemap,
    });
  }

  /** An answer that came after the crawl was stopped says nothing of its address, which is asked again. */
  private record(seen: Visit, address: string): void {
    if (seen.kind === "failed" && this.tools.manners.isStopped) return;
    this.unfinished.delete(address);
    const last = seen.hops[seen.hops.length - 1];
    this.redirect(seen.kind === "moved" ? [...seen.hops, seen.to] : seen.hops);
    if (seen.kind === "page") this.addPage(seen.page, seen.size, false);
    else if (seen.kind === "gone") this.broken.set(last, `It ${seen.error.message}.`);
    else if (seen.kind === "failed") this.unknown.set(last, `It ${seen.error.message}.`);
    else if (seen.kind === "forbidden") {
      this.unknown.set(last, FORBIDDEN);
      this.forbidden++;
    }
  }

  private addPage(page: ReadPage, size: number, isHome: boolean): void {
    const url = new URL(page.url);
    const stem = keyOf(url).replace(PAGE_EXTENSION, "");
    const twin = this.stems.get(stem);
    const other = isHome
      ? undefined
      : twin?.size === size
        ? twin.url
        : this.otherAddressOf(page, url);
    if (other === undefined) {
      this.stems.set(stem, { url: page.url, size });
      this.learner.add(page);
      this.pages++;
    } else {
      this.aliases.set(page.url, other);
      if (other === page.refresh) this.redirects.add(page.url);
      this.offer(other, Priority.menu, false);
      if (other === page.canonical && this.copies.length < MOST_REMEMBERED / 100)
        this.copies.push(page);
    }
    if (page.nofollow && !this.isPreview) return;
    for (const link of page.menuLinks) this.offer(link, Priority.menu, isHome);
    for (const link of page.links) this.offer(link, Priority.link, false);
  }

  /** Where a page says that it really is. Some sites name home, or their live host, as every page's canonical. */
  private otherAddressOf({ refresh, canonical }: ReadPage, url: URL): string | undefined {
    const isElsewhere = (address: string): boolean =>
      !this.isOnSite(new URL(address)) || keyOf(new URL(address)) !== keyOf(url);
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
    const url = new URL(address);
    if (!this.isInScope(url)) return;
    // Links may differ from home in their scheme or a "www.", and are asked for as home was.
    this.frontier.add(new URL(this.home.origin + url.pathname + url.search), priority, isSure);
  }

  private isOnSite({ host }: URL): boolean {
    return host.replace(/^www\./, "") === this.home.host.replace(/^www\./, "");
  }

  private isInScope(url: URL): boolean {
    return this.isOnSite(url) && `${url.pathname}/`.startsWith(this.folder);
  }
}

/** "/docs/" for /docs, /docs/ and /docs/index.html. */
function folderOf(address: string): string {
  const { pathname } = new URL(address);
  return /\.[a-z]+$/i.test(pathname)
    ? pathname.replace(/[^/]*$/, "")
    : pathname.replace(/\/?$/, "/");
}

function failureOf(seen: Exclude<Visit, { kind: "page" }>): FetchError {
  if ("error" in seen) return seen.error;
  return seen.kind === "forbidden"
    ? new FetchError(
        "forbids crawling in its robots.txt",
        "If the site is yours, allow the user agent Clickplan there. Otherwise import its sitemap.",
      )
    : new FetchError(
        "is not a web page",
        "Give the address of the site's home page. To use a sitemap or another file, download it and import it.",
      );
}

function refusal(name: string, { message, advice }: FetchError): InputError {
  return new InputError(`${name} ${message}. ${advice}`, "address");
}
