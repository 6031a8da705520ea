import { sharesWord } from "@/lib/labels/alike";
import { isReadable, labelFromPath } from "@/lib/labels/slug";
import type { Labels } from "@/lib/labels/labels";
import { compact, wordsOf } from "@/lib/labels/text";
import {
  isListing,
  isPost,
  isSmallPrint,
  isStep,
  namingOf,
  type Naming,
} from "@/lib/labels/unsought";
import {
  entriesAbove,
  listOpen,
  menuOf,
  targetOf,
  type NavigationEntry,
} from "@/lib/navigation/entry";
import { standingWithLabels } from "@/lib/navigation/today";
import type { Page, Plan } from "@/lib/plan/schema";
import { isWebAddress, pageKey, splitPath } from "@/lib/plan/urls";
import { quote } from "@/lib/plan/words";
import type { CrawlEvidence } from "./finding";

/** No header has room for more, so a crawl that finds more has taken in a part of the page. */
const LONGEST_STRIP = 16;

/** Entries that a visitor sees together. The footer's holder is its group, as is the utility strip's. */
export interface Menu {
  holder: NavigationEntry;
  entries: NavigationEntry[];
}

export function isBesideColumns({ column, parent }: NavigationEntry): boolean {
  return !column && !!parent?.children.some((other) => other.column);
}

/** A link that stands loose beside a panel's columns advertises a page, in words of its own. */
export function isTeaser(entry: NavigationEntry): boolean {
  return entry.kind === "link" && isBesideColumns(entry);
}

/** A site's navigation as it stands, with what the checks of a review ask of it. */
export class ReviewedSite {
  readonly home: NavigationEntry;
  /** Every entry, in menu order. */
  readonly all: NavigationEntry[];
  /** The entry of each page but home, those that are only listed or out of the navigation too. */
  readonly pages: NavigationEntry[] = [];
  readonly menus: Menu[] = [];
  /** The entries of all those menus. */
  readonly entries: NavigationEntry[] = [];
  /** By each entry's index. */
  private readonly rows: (Page | undefined)[] = [];
  private readonly labels: Labels;

  /** If the menus are only a guess from the folders, it has none to find fault with. */
  constructor(
    readonly plan: Plan,
    readonly crawl: CrawlEvidence,
    readonly isGuess: boolean,
    private readonly partialMenus: ReadonlySet<string | undefined>,
  ) {
    const { navigation, labels } = standingWithLabels(plan);
    [this.home, this.labels] = [navigation.home, labels];
    this.all = listOpen(this.home);
    for (const entry of this.all) {
      this.rows.push(entry.path === undefined ? undefined : labels.topicAt(entry.path)?.page);
      if (entry.kind === "page" && entry.parent) this.pages.push(entry);
      if (
        isGuess ||
        entry.children.length === 0 ||
        entry.group === "list" ||
        entry.group === "none"
      )
        continue;
      const entries = menuOf(entry);
      if (entries.length > 0) this.menus.push({ holder: entry, entries });
      for (const member of entries) this.entries.push(member);
    }
  }

  rowOf({ index }: NavigationEntry): Page | undefined {
    return this.rows[index];
  }

  /** Whether it may be in no menu at all, as the crawl doubts, or as a strip that is too long shows. */
  isDoubtful({ path = "", parent }: NavigationEntry): boolean {
    const origin = this.crawl.origins?.[path];
    const isOverlong = parent?.group === "utility" && parent.children.length > LONGEST_STRIP;
    return !!origin && (isOverlong || !!origin.unsure);
  }

  isInSidebar({ path = "" }: NavigationEntry): boolean {
    return this.crawl.origins?.[path]?.source === "sidebar";
  }

  /** Whether its menu is seen only on its pages, and does not open from the main menu. */
  isSidebar(holder: NavigationEntry): boolean {
    return !!holder.parent && menuOf(holder).every((entry) => this.isInSidebar(entry));
  }

  /** Whether its menu has entries that the plan lacks. */
  isPartial({ path }: NavigationEntry): boolean {
    return this.partialMenus.has(path) || !!this.crawl.origins?.[path ?? ""]?.isPartial;
  }

  /** The site's own words for it. A navigation tells namesakes apart, which the site may not. */
  labelOf(entry: NavigationEntry): string {
    return this.rowOf(entry)?.menuText?.trim() || entry.label;
  }

  /** What its page calls itself, by its heading, its title or its address. */
  ownNameOf(entry: NavigationEntry): string | undefined {
    const row = entry.kind === "page" ? this.rowOf(entry) : undefined;
    const topic = row && this.labels.topicAt(row.path);
    return topic && this.labels.choose({ ...topic, page: { ...row, menuText: undefined } });
  }

  /** A name for its page that is no slogan: its own if the address agrees, or else the address's. */
  plainNameOf(entry: NavigationEntry): string | undefined {
    const own = this.ownNameOf(entry);
    if (own === undefined) return undefined;
    const fromPath = labelFromPath(entry.path ?? "", own);
    const isSlogan = wordsOf(own).length > 2 && isReadable(fromPath) && !sharesWord(own, fromPath);
    return isSlogan ? fromPath : own;
  }

  quoted(entry: NavigationEntry): string {
    return quote(this.labelOf(entry));
  }

  /** "the main menu", "the footer", "the “Study” menu", "the “Costs” column of the “Study” menu". */
  nameOfMenu(holder: NavigationEntry | undefined): string {
    if (!holder?.parent) return "the main menu";
    if (holder.group) return holder.group === "footer" ? "the footer" : "the utility strip";
    if (holder.column || holder.parent.group === "footer")
      return `the ${this.quoted(holder)} column of ${this.nameOfMenu(holder.parent)}`;
    if (this.isSidebar(holder)) return `the sidebar of ${this.quoted(holder)}`;
    const above = holder.parent.parent && !holder.parent.group ? holder.parent : undefined;
    return `the ${this.quoted(holder)} menu${above ? ` under “${this.trailOf(above)}”` : ""}`;
  }

  /** "Study › Costs › Fees" */
  trailOf(entry: NavigationEntry): string {
    const steps = [...entriesAbove(entry).slice(1), entry].filter(({ group }) => group !== "list");
    return steps.map((step) => this.labelOf(step)).join(" › ");
  }

  /** One key for every spelling of where it leads. None for a heading. */
  keyOf(entry: NavigationEntry): string | undefined {
    const target = targetOf(entry);
    if (target === undefined) return undefined;
    const anchor = target.includes("#") ? target.slice(target.indexOf("#")) : "";
    if (!isWebAddress(target)) return (pageKey(target) || "/") + anchor;
    const { pathname, query } = splitPath(target);
    return pathname.replace(/\/$/, "") + (query && `?${query}`) + anchor;
  }

  /** A page is known by its address. Headings and links have placeholders, which a crawl may change. */
  subjectOf(entry: NavigationEntry): string {
    if (entry.kind === "page" || !entry.parent) return pageKey(entry.path ?? "") || "/";
    return [...entriesAbove(entry).slice(1), entry]
      .map((step) => compact(this.labelOf(step)))
      .join(">");
  }

  /** The paths of the entries, and of the pages that the links among them lead to. */
  pathsOf(entries: NavigationEntry[]): string[] {
    const paths = entries.flatMap(({ path, link }) =>
      link?.startsWith("/") ? link : (path ?? []),
    );
    return [...new Set(paths)];
  }

  namingOf(page: NavigationEntry): Naming {
    return namingOf(targetOf(page) ?? "", this.labelOf(page), this.plan.home);
  }

  /** Whether visitors would look for it in a menu, as they would not for a post or a step of a form. */
  isSought(page: NavigationEntry): boolean {
    const naming = this.namingOf(page);
    return ![isStep, isPost, isSmallPrint, isListing].some((test) => test(naming));
  }
}
