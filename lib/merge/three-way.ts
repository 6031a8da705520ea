import { isSitePage, type Redirects } from "@/lib/navigation/steps/match-pages";
import { once } from "@/lib/plan/once";
import { FIELD_NAMES, fieldsWhere, PAGE_FIELDS, type PageField } from "@/lib/plan/page-fields";
import type { Page } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { folderAbove, pageKey } from "@/lib/plan/urls";
import type { Place } from "@/lib/plan/values";
import { formerPathsOf, withFormerPaths } from "@/lib/rules/redirects";
import { mendFates, removeCarriedOut } from "./fates";
import { inMergedOrder, type Trees } from "./order";
import {
  byId,
  byKey,
  Filing,
  labelOfPage,
  mendParents,
  Tree,
  type KnownPage,
  type SiteRows,
} from "./rows";

/** The site and the plan have both changed one thing. The plan's stays, unless a planner takes the site's. */
export interface Clash {
  /** The same in every preview of one reading. */
  id: string;
  label: string;
  /** Each side in words, as in "Moved under Study". */
  site: string;
  plan: string;
  /** False where there is nothing to choose, as of a page that has gone. */
  canTakeSite: boolean;
}

export interface ThreeWayOptions {
  /** The ids of the rows that a comment, a decision or an override names. */
  named: ReadonlySet<number>;
  /** The ids of the clashes that the site wins. */
  takeSite: ReadonlySet<string>;
  redirects: Redirects;
  /** The reading is of another host. The pages that it lacks are kept, as their addresses still need a fate. */
  isPreview?: boolean;
}

/** What the site says of a page, but for where it stands. */
const VALUES = fieldsWhere({ from: "site" }).filter(
  (field) => field !== "parent" && field !== "place",
);
const NEEDS = ["limit", "penalty", "required", "reason"] as const;
/** What somebody entered. Pins and widths are left out, since suggestions set them. */
const WORK: PageField[] = [...NEEDS, "owner", "label", "newPath"];

/** Brings what the site has changed, from `base` to `theirs`, into the plan. What the plan changed stays. */
export function mergeThreeWay(
  sides: { base: SiteRows; theirs: SiteRows; ours: SiteRows },
  options: ThreeWayOptions,
): { pages: KnownPage[]; clashes: Clash[] } {
  const merge = new Merge(sides.base, sides.theirs, sides.ours, options);
  return { pages: merge.run(), clashes: merge.clashes };
}

class Merge {
  readonly clashes: Clash[] = [];
  private readonly trees: Trees;
  private readonly home: string;
  private readonly rows: Map<number, KnownPage>;

  constructor(
    base: SiteRows,
    private readonly theirs: SiteRows,
    private readonly ours: SiteRows,
    private readonly options: ThreeWayOptions,
  ) {
    this.trees = { base: new Tree(base), theirs: new Tree(theirs), ours: new Tree(ours) };
    this.home = theirs.home;
    this.rows = byId(ours.pages.map((page) => ({ ...page })));
  }

  run(): KnownPage[] {
    const { base } = this.trees;
    for (const is of this.theirs.pages) {
      const row = this.rows.get(is.id);
      if (row) this.takeValues(row, base.pageOf(is.id), is);
      // One that Today had and the plan has not, a planner has deleted.
      else if (!base.pageOf(is.id)) this.rows.set(is.id, { ...is, parent: this.home });
    }
    this.followNewPaths();
    const arrivals = this.takePlaces();
    this.clearGone();

    const side = { home: this.home, pages: inMergedOrder(this.rows, arrivals, this.trees) };
    mendParents(side);
    mendFates(side, (row, site, plan) => this.clash(row, "fate", site, plan, false));
    keepOwners(side, this.trees.ours);
    return side.pages;
  }

  /** Returns whether the site's value is to be taken. */
  private clash(
    row: KnownPage,
    what: string,
    site: string,
    plan: string,
    canTakeSite = true,
  ): boolean {
    const id = `${row.id} ${what}`;
    this.clashes.push({
      id,
      label: labelOfPage(this.trees.ours.pageOf(row.id) ?? row),
      site,
      plan,
      canTakeSite,
    });
    return this.options.takeSite.has(id);
  }

  /** A row that Today did not have was planned, or had gone. The site now says what it is. */
  private takeValues(row: KnownPage, was: KnownPage | undefined, is: KnownPage): void {
    if (
      was &&
      row.label &&
      is.menuText &&
      is.menuText !== row.label &&
      is.menuText !== was.menuText
    ) {
      if (
        was.menuText &&
        this.clash(row, "label", `Called “${is.menuText}”`, `Called “${row.label}”`)
      )
        row.label = undefined;
    }
    for (const field of VALUES) {
      if (row[field] === is[field]) continue;
      const { name, editable } = PAGE_FIELDS[field];
      const isOurs =
        was !== undefined && (editable || field === "path") && row[field] !== was[field];
      if (isOurs && was[field] === is[field]) continue;
      const inWords = (value: unknown): string =>
        `${name}: ${value === true ? "yes" : (value ?? "none")}`;
      if (!isOurs || this.clash(row, field, inWords(is[field]), inWords(row[field])))
        Object.assign(row, { [field]: is[field] });
    }
    if (was && isSitePage(was) && isSitePage(row) && pageKey(was.path) !== pageKey(row.path))
      row.formerPaths = withFormerPaths(row, [was.path]);
    if (row.newPath !== undefined && pageKey(row.newPath) === pageKey(row.path))
      row.newPath = undefined;
    if (row.planned || row.vanished) row.planned = row.vanished = undefined;
  }

  /** Returns, by the key of each merged or retired page that the site has dropped, the path that takes its entries. */
  private carryOutFates(): Map<string, string> {
    const { base, theirs, ours } = this.trees;
    const holders = once(() => byKey(this.theirs.pages));
    const hasLost = ({ id }: KnownPage): boolean => !!base.pageOf(id) && !theirs.pageOf(id);
    const isTaken = (page: KnownPage): boolean => holders().has(pageKey(page.path));
    // A preview says nothing of the 410 that the live site is still to give.
    const isDone = (page: KnownPage): boolean =>
      hasLost(page) && (isTaken(page) || !(page.retired && this.options.isPreview));
    const paths = new Map<string, string>();
    for (const [page, heirId] of removeCarriedOut(this.ours, this.rows, isDone)) {
      const above = [...ours.above(page.id)].find(({ id }) => this.rows.has(id));
      const heir = this.rows.get(heirId ?? above?.id ?? -1);
      paths.set(pageKey(page.path), heir?.path ?? this.home);
    }
    // A page that has given its address to another, and is not at its new one, is still to be made there.
    for (const row of this.rows.values())
      if (row.newPath !== undefined && hasLost(row) && isTaken(row))
        Object.assign(row, { path: row.newPath, planned: true });
    return paths;
  }

  /** What is filed under a page, links to it or is merged into it follows it to its new address. */
  private followNewPaths(): void {
    const paths = this.carryOutFates();
    for (const { id, path } of this.ours.pages) {
      const now = this.rows.get(id)?.path;
      if (now !== undefined && now !== path) paths.set(pageKey(path), now);
    }
    if (paths.size === 0) return;

    for (const old of this.ours.pages) {
      const [row, above] = [this.rows.get(old.id), this.trees.ours.topicOf(old.id)?.parent?.path];
      if (!row || above === undefined) continue;
      if (row.path !== old.path || paths.has(pageKey(above)))
        row.parent = paths.get(pageKey(above)) ?? above;
      // An heir from beneath a merged page cannot stand under itself.
      if (row.parent === row.path) row.parent = this.home;
      if (row.mergeInto) row.mergeInto = paths.get(pageKey(row.mergeInto)) ?? row.mergeInto;
      if (row.link?.startsWith("/")) row.link = paths.get(pageKey(row.link)) ?? row.link;
    }
  }

  /** Returns the ids of the rows that the site has brought to another menu. */
  private takePlaces(): Set<number> {
    const { base, theirs, ours } = this.trees;
    const filing = new Filing(this.home, [...this.rows.values()]);
    const arrivals = new Set<number>();

    for (const { page: is, parent } of theirs.topics) {
      const row = is && this.rows.get(is.id);
      if (!is || !row) continue;
      if (!parent) {
        row.parent = row.place = undefined;
        continue;
      }
      const [was, old] = [base.pageOf(is.id), ours.pageOf(is.id)];
      const siteMoved =
        !was ||
        was.place !== is.place ||
        was.parent !== is.parent ||
        base.parentOf(is.id) !== theirs.parentOf(is.id);
      if (!siteMoved) continue;

      // Which page's text links to a listed page is a guess, and two guesses are no clash.
      const isGuess = was && isOutsideMenus(was) && isOutsideMenus(is);
      const planMoved = old && !old.vanished && (!was || standsApart(base, ours, is.id));
      const target = this.keptParentOf(is);
      if (
        filing.isWithin(target.parent ?? folderAbove(row.path), row) ||
        (planMoved && standsApart(theirs, ours, is.id))
      ) {
        const isNews = !isGuess && (!was || standsApart(base, theirs, is.id));
        const isPossible = !filing.isWithin(target.parent ?? folderAbove(row.path), row);
        if (
          !isNews ||
          !this.clash(row, "place", whereIn(theirs, is.id), whereIn(ours, is.id), isPossible) ||
          !isPossible
        )
          continue;
      }
      Object.assign(row, target);
      if (!old || standsApart(theirs, ours, is.id)) arrivals.add(is.id);
    }
    return arrivals;
  }

  /** Where the site has a row. One whose section a planner has deleted does not climb into another menu. */
  private keptParentOf({ id, parent, place }: KnownPage): Pick<Page, "parent" | "place"> {
    const above = this.trees.theirs.topicOf(id)?.parent?.page;
    if (!above) return { parent, place };
    const kept = this.rows.get(above.id);
    if (kept && kept.link === undefined)
      return {
        parent: parent === undefined && kept.path === above.path ? undefined : kept.path,
        place,
      };

    const further = [...this.trees.theirs.above(id)].flatMap((row) => this.rows.get(row.id) ?? []);
    return {
      parent: further.find(({ link }) => link === undefined)?.path ?? this.home,
      place: place ?? "none",
    };
  }

  /** A row that the site no longer has goes, unless it holds somebody's work. */
  private clearGone(): void {
    const { base, theirs } = this.trees;
    const gone = new Set(
      [...this.rows.values()].filter(
        ({ id, planned }) => !planned && base.pageOf(id) && !theirs.pageOf(id),
      ),
    );
    if (gone.size === 0) return;

    const rows = byKey([...this.rows.values()]);
    const holders = new Set<KnownPage>();
    for (const row of this.rows.values()) {
      if (gone.has(row) || row.vanished) continue;
      for (let at = rows.get(pageKey(row.parent ?? "?")); at && !holders.has(at);) {
        holders.add(at);
        at = rows.get(pageKey(at.parent ?? "?"));
      }
    }
    const heirs = new Map(
      this.options.redirects.map(({ from, to }) => [pageKey(from), rows.get(pageKey(to))]),
    );

    const takingOver = new Set(
      [...this.rows.values()].flatMap(({ mergeInto }) => (mergeInto ? pageKey(mergeInto) : [])),
    );
    for (const row of gone) {
      const heir = heirs.get(pageKey(row.path));
      if (
        heir &&
        !gone.has(heir) &&
        isSitePage(heir) &&
        heir.limit === undefined &&
        row.limit !== undefined
      ) {
        for (const field of NEEDS)
          (Object.assign(heir, { [field]: row[field] }), (row[field] = undefined));
      }
      const isRedirected =
        heir !== undefined && !gone.has(heir) && isSitePage(heir) && isSitePage(row);
      if (isRedirected) heir.formerPaths = withFormerPaths(heir, [...formerPathsOf(row), row.path]);
      const work = WORK.filter((field) => row[field] !== undefined).map((field) =>
        FIELD_NAMES[field].toLowerCase(),
      );
      if (this.options.named.has(row.id)) work.push("comments or decisions");
      if (takingOver.has(pageKey(row.path))) work.push("merged pages");
      if (this.options.isPreview && isSitePage(row) && !isRedirected) work.push("old address");

      if (holders.has(row)) {
        this.clash(
          row,
          "gone",
          "No longer there",
          "Kept as a heading, for the entries under it",
          false,
        );
        row.linkless = true;
      } else if (work.length > 0) {
        this.clash(
          row,
          "gone",
          "No longer there",
          `Kept out of the navigation, with its ${work.join(", ")}`,
          false,
        );
        Object.assign(row, { vanished: true, place: "none", column: undefined });
      } else this.rows.delete(row.id);
    }
  }
}

function isOutsideMenus({ place }: Page): boolean {
  return place === "list" || place === "none";
}

/** Whether a row has another place or parent on one side than on the other. */
function standsApart(one: Tree, other: Tree, id: number): boolean {
  const [first, second] = [one.pageOf(id), other.pageOf(id)];
  if ((first?.place ?? "menu") !== (second?.place ?? "menu")) return true;
  // A folder that has no row comes and goes with its neighbours, which moves nothing.
  const isRefiled = first?.parent !== second?.parent || first?.path !== second?.path;
  return isRefiled && one.parentOf(id) !== other.parentOf(id);
}

function whereIn(tree: Tree, id: number): string {
  const { page, parent } = tree.topicOf(id) ?? {};
  const section = parent?.parent && `“${labelOfPage(parent.page ?? { path: parent.path })}”`;
  const places: Record<Place, string> = {
    menu: section ? `Under ${section}` : "In the main menu",
    list: `Listed on ${section ?? "the home page"}`,
    footer: "In the footer",
    utility: "In the utility strip",
    none: "In no menu",
  };
  return places[page?.place ?? "menu"];
}

/** A page that had its owner from a section keeps that owner when the site moves it out. */
function keepOwners(merged: SiteRows, before: Tree): void {
  if (!before.topics.some(({ owner }) => owner !== undefined)) return;
  for (const topic of buildTopicTree(merged).topics) {
    topic.owner = topic.page?.owner ?? topic.parent?.owner;
    const owner = topic.page && before.topicOf(topic.page.id)?.owner;
    if (topic.page && owner !== undefined && owner !== topic.owner)
      topic.owner = topic.page.owner = owner;
  }
}
