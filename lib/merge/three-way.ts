import { clearGone } from "./gone";
import { followNewPaths } from "./new-paths";
import { isSitePage } from "@/lib/navigation/steps/match-pages";
import { fieldsWhere, PAGE_FIELDS } from "@/lib/plan/page-fields";
import type { Page } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { folderAbove, pageKey } from "@/lib/plan/urls";
import type { Place } from "@/lib/plan/values";
import { withFormerPaths } from "@/lib/rules/redirects";
import { mendFates } from "./fates";
import type { Clash, Merging, ThreeWayOptions } from "./merging";
import { inMergedOrder, type Trees } from "./order";
import {
  byId,
  Filing,
  labelOfPage,
  mendParents,
  Tree,
  type KnownPage,
  type SiteRows,
} from "./rows";

/** What the site says of a page, but for where it stands. */
const VALUES = fieldsWhere({ from: "site" }).filter(
  (field) => field !== "parent" && field !== "place",
);

/** Brings what the site has changed, from `base` to `theirs`, into the plan. What the plan changed stays. */
export function mergeThreeWay(
  sides: { base: SiteRows; theirs: SiteRows; ours: SiteRows },
  options: ThreeWayOptions,
): { pages: KnownPage[]; clashes: Clash[] } {
  const merge = new Merge(sides.base, sides.theirs, sides.ours, options);
  return { pages: merge.run(), clashes: merge.clashes };
}

class Merge implements Merging {
  readonly clashes: Clash[] = [];
  readonly trees: Trees;
  readonly home: string;
  readonly rows: Map<number, KnownPage>;

  constructor(
    base: SiteRows,
    readonly theirs: SiteRows,
    readonly ours: SiteRows,
    readonly options: ThreeWayOptions,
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
    followNewPaths(this);
    const arrivals = this.takePlaces();
    clearGone(this);

    const side = { home: this.home, pages: inMergedOrder(this.rows, arrivals, this.trees) };
    mendParents(side);
    mendFates(side, (row, site, plan) => this.clash(row, "fate", site, plan, false));
    keepOwners(side, this.trees.ours);
    return side.pages;
  }

  clash(row: KnownPage, what: string, site: string, plan: string, canTakeSite = true): boolean {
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
