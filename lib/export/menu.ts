import { menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import { navigationOf } from "@/lib/navigation/navigation";
import type { Page, Plan } from "@/lib/plan/schema";
import { atLaunch, linkOf, linkResolver } from "./addresses";
import { toLabel } from "./text";
import type { ExportSource } from "./types";

/** The menus that stand apart from the main one, in the order of a page. */
const SITE_WIDE = ["utility", "footer"] as const;
type SiteWide = (typeof SITE_WIDE)[number];

/** A result's navigation as files hold it: with whole addresses, and no entry that leads nowhere. */
export class Menus {
  readonly plan: Plan;
  readonly home: NavigationEntry;
  private readonly pages: Map<string | undefined, Page>;
  private readonly addressOfLink: (link: string) => string | undefined;
  private readonly drawn = new Map<NavigationEntry, NavigationEntry[]>();

  /** Entries of lists are left out unless asked for, and so is a heading that then leads nowhere. */
  constructor(
    { plan, result }: ExportSource,
    private readonly options = { withLists: false },
  ) {
    this.plan = plan;
    this.home = navigationOf(plan, result).home;
    this.pages = new Map(plan.pages.map((page) => [page.path, atLaunch(page)]));
    this.addressOfLink = linkResolver(plan);
  }

  /** What opens beneath an entry. Home's is the main menu. */
  childrenOf(entry: NavigationEntry): NavigationEntry[] {
    if (entry.children.length === 0) return entry.children;
    const listed = this.options.withLists ? menuOf(entry, "list") : [];
    const children = this.drawn.get(entry) ?? this.leadingSomewhere(menuOf(entry).concat(listed));
    this.drawn.set(entry, children);
    return children;
  }

  /** The site-wide menus that have entries. */
  siteWide(): [name: SiteWide, entries: NavigationEntry[]][] {
    return SITE_WIDE.flatMap((name) => {
      const entries = this.leadingSomewhere(menuOf(this.home, name));
      return entries.length > 0 ? [[name, entries] as [SiteWide, NavigationEntry[]]] : [];
    });
  }

  /** For a consumer that takes several menus alike: the main one, and then the site-wide ones. */
  named(): [name: "main" | SiteWide, entries: NavigationEntry[]][] {
    return [["main", this.childrenOf(this.home)], ...this.siteWide()];
  }

  /** For a consumer whose headings cannot be links: a section's own page comes first in its menu. */
  withOwnPage(section: NavigationEntry): NavigationEntry[] {
    const own = this.urlOf(section) ? [{ ...section, column: false, children: [] }] : [];
    return [...own, ...this.childrenOf(section)];
  }

  /** The page that it leads to, if that is one of the plan's, as it is after launch. */
  pageOf(entry: NavigationEntry): Page | undefined {
    return this.pages.get(entry.link ?? entry.path);
  }

  /** Its own row in the plan, which for a link is not that of its page. */
  rowOf(entry: NavigationEntry): Page | undefined {
    return this.pages.get(entry.path);
  }

  /** A heading has none, and nor has a planned page with no address yet. */
  urlOf(entry: NavigationEntry): string | undefined {
    if (entry.link !== undefined) return this.addressOfLink(entry.link);
    const page = entry.kind === "page" ? this.pageOf(entry) : undefined;
    return page && linkOf(page, this.plan.site);
  }

  private leadingSomewhere(entries: NavigationEntry[]): NavigationEntry[] {
    return entries.filter(
      (entry) =>
        entry.kind === "page" ||
        (entry.promoted && entry.kind === "link") ||
        this.urlOf(entry) ||
        this.childrenOf(entry).length > 0,
    );
  }
}

/** Its label, with nothing in it that a format cannot hold. */
export function labelOf({ label }: NavigationEntry): string {
  return toLabel(label);
}

export function siteNameOf({ name, plan }: ExportSource): string | undefined {
  return name ? toLabel(name) : plan.site && new URL(plan.site).host;
}
