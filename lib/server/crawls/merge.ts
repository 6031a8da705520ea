import type { Row } from "@/lib/editing/schema";
import { InputError } from "@/lib/plan/errors";
import { ALL_FIELDS, type PageField } from "@/lib/plan/page-fields";
import type { Page, Plan } from "@/lib/plan/schema";
import { buildTopicTree, type Topic } from "@/lib/plan/topic-tree";
import { folderAbove, pageKey } from "@/lib/plan/urls";
import { accountOf, byKey, carryOver, isHeadingOrLink } from "./carry";
import type { Crawled, Findings } from "./schema";

// A merge has three sides: the project's rows, what the site says now, and what it said before. A
// value that differs from what the site said before is a planner's, and stays.

/** What a crawl gives, but for `parent`. */
const SITE_FIELDS = [
  "title",
  "heading",
  "lastmod",
  "noindex",
  "place",
  "link",
  "linkless",
] as const satisfies PageField[];

/** A heading or link with a value in any other field holds a planner's work. */
const NO_WORK = new Set<PageField>([...SITE_FIELDS, "path", "parent", "menuText", "vanished"]);

/** A copy of a site on another host, such as a preview, has at least this share of its pages. */
const SHARE_OF_A_COPY = 1 / 4;

export interface ProjectRows {
  site: string | null;
  home: string;
  pages: Row[];
  /** The values that suggestions gave. They are guesses, which the site's own menus replace. */
  suggested: Page[];
}

/** The project's rows after a crawl, in the site's order. A row that was there keeps its `id`. */
export function mergeCrawl(
  project: ProjectRows,
  latest: Crawled,
  earlier: Findings | undefined,
): { pages: Row[]; findings: Findings } {
  checkSameSite(project, latest.plan);
  const findings = { ...latest, carried: carryOver(latest, earlier, project.pages) };
  const [said, says] = [earlier, findings].map(accountOf);
  const suggested = new Map<string, Page>();
  for (const edit of project.suggested) {
    suggested.set(pageKey(edit.path), { ...suggested.get(pageKey(edit.path)), ...edit });
  }
  const topics = byKey(buildTopicTree(project).topics);
  const { home } = latest.plan;
  const rows = new Rows(project.pages, home);

  for (const [key, theirs] of says) {
    const old = rows.get(theirs.path);
    // A planner has deleted it.
    if (!old && said.has(key) && key !== pageKey(home)) continue;
    const row = old ?? rows.add({ path: theirs.path, parent: home });
    const base = said.get(key) ?? { ...suggested.get(key), linkless: row.linkless };
    takeValues(row, base, theirs);

    const wasUnder = topics.get(key)?.parent?.path;
    const isRefiled = old && base.parent !== undefined && !isSame(wasUnder, base.parent);
    if (key === pageKey(home)) row.parent = row.place = undefined;
    else if (theirs.parent === undefined) continue;
    else if (row.formerParent !== undefined) {
      row.formerParent = isSame(wasUnder, theirs.parent) ? undefined : theirs.parent;
    } else if (!isRefiled) rows.file(row, nearestKept(theirs.parent, says, rows));
  }

  const isWhole = latest.report.stopped === undefined;
  const gone = rows.all().filter((row) => {
    const key = pageKey(row.path);
    const isGuess = suggested.has(key) || row.menuText !== undefined;
    return !says.has(key) && (said.has(key) || (isWhole && isGuess && isHeadingOrLink(row)));
  });
  for (const row of gone) {
    row.vanished = true;
    // A suggested value is no planner's work, which would keep the row.
    for (const field of ["pinned", "menuWidth"] as const) {
      if (row[field] === suggested.get(pageKey(row.path))?.[field]) row[field] = undefined;
    }
  }
  clearAway(rows, new Set(gone), topics);

  const pages = inSiteOrder(rows.all(), latest.plan.pages);
  keepOwners({ home, pages }, topics);
  return { pages, findings };
}

/** Copies of a project's rows, which can be refiled without making a loop. */
class Rows {
  private readonly rows: Map<string, Row>;

  constructor(
    pages: Row[],
    readonly home: string,
  ) {
    this.rows = byKey(pages.map((page) => ({ ...page })));
  }

  all(): Row[] {
    return [...this.rows.values()];
  }

  get(path: string): Row | undefined {
    return this.rows.get(pageKey(path));
  }

  add(row: Row): Row {
    this.rows.set(pageKey(row.path), row);
    return row;
  }

  remove(row: Row): void {
    this.rows.delete(pageKey(row.path));
  }

  /** The row that it stands under. None where only home is left. */
  above({ path, parent }: Row): Row | undefined {
    if (isSame(path, this.home)) return undefined;
    for (let at = parent ?? folderAbove(path); ; at = folderAbove(at)) {
      const row = this.get(at);
      if (row && row.path !== path) return row;
      if (at === "/") return undefined;
    }
  }

  /** Where a planner has put the parent beneath the row, the row stays as it is. */
  file(row: Row, parent: string): void {
    const passed = new Set<Row>();
    for (let at = this.get(parent); at && !passed.has(at); at = this.above(at)) passed.add(at);
    if (!passed.has(row)) row.parent = parent;
  }
}

function isSame(path: string | undefined, other: string): boolean {
  return path !== undefined && pageKey(path) === pageKey(other);
}

function takeValues(row: Row, base: Partial<Page>, theirs: Page): void {
  // It was taken out of the navigation because it had gone, and not by a planner.
  if (row.vanished && row.place === "none") row.place = base.place;
  for (const field of SITE_FIELDS) {
    if ((row[field] ?? false) === (base[field] ?? false)) {
      Object.assign(row, { [field]: theirs[field] });
    }
  }
  row.menuText = theirs.menuText;
  row.vanished = theirs.vanished;
  row.planned = undefined;
}

/** The site's parent for a row, or if a planner has deleted that, the nearest above it. */
function nearestKept(parent: string, site: Map<string, Page>, rows: Rows): string {
  const passed = new Set<string>();
  for (let path: string | undefined = parent; path !== undefined && !passed.has(path);) {
    const row = rows.get(path);
    if (row) return row.path;
    passed.add(path);
    path = site.get(pageKey(path))?.parent;
  }
  return rows.home;
}

/**
 * Removes the headings, links and unread pages that the site no longer has, unless they hold a planner's work.
 * Whatever a planner has filed pages under stays in the navigation, so that those pages do.
 */
function clearAway(rows: Rows, gone: Set<Row>, before: Map<string, Topic<Row>>): void {
  const holders = new Set<Row>();
  for (const row of rows.all()) {
    if (row.vanished || row.place === "none") continue;
    for (let at = rows.above(row); at && !holders.has(at); at = rows.above(at)) holders.add(at);
  }
  for (const row of holders) {
    if (row.vanished) row.place = before.get(pageKey(row.path))?.page?.place;
  }

  const spare = new Set<Row>();
  for (const row of gone) {
    if (holders.has(row)) continue;
    row.place = "none";
    if (ALL_FIELDS.every((field) => NO_WORK.has(field) || row[field] === undefined)) spare.add(row);
  }
  for (const row of rows.all()) {
    const parent = rows.above(row);
    if (parent && spare.has(parent)) row.parent = rows.home;
    // A heading that the site has made a link cannot be one while anything is filed under it.
    else if (parent?.link !== undefined) Object.assign(parent, { link: undefined, linkless: true });
  }
  for (const row of spare) rows.remove(row);
}

/** A row that the crawl did not find stays after the one that it followed. */
function inSiteOrder(rows: Row[], live: Page[]): Row[] {
  const ranks = new Map(live.map(({ path }, index) => [pageKey(path), index]));
  let last = 0;
  return rows
    .map((row) => {
      const own = ranks.get(pageKey(row.path));
      last = own ?? last;
      return { row, rank: own ?? last + 0.5 };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ row }) => row);
}

/** A page that had its owner from a section keeps that owner when the site moves it out. */
function keepOwners(plan: { home: string; pages: Row[] }, before: Map<string, Topic<Row>>): void {
  for (const topic of buildTopicTree(plan).topics) {
    topic.owner = topic.page?.owner ?? topic.parent?.owner;
    const owner = before.get(pageKey(topic.path))?.owner;
    if (topic.page && owner !== undefined && owner !== topic.owner) {
      topic.owner = topic.page.owner = owner;
    }
  }
}

/** A mistyped address would otherwise mark every page as vanished. */
function checkSameSite({ site, pages }: ProjectRows, live: Plan): void {
  const hostOf = (address: string): string => new URL(address).host.replace(/^www\./, "");
  if (!site || !live.site || hostOf(site) === hostOf(live.site)) return;
  const [ours, theirs] = [pages, live.pages].map((rows) =>
    byKey(rows.filter((row) => !row.planned && !isHeadingOrLink(row) && row.path !== "/")),
  );
  const shared = [...theirs.keys()].filter((key) => ours.has(key)).length;
  if (shared >= SHARE_OF_A_COPY * Math.min(ours.size, Math.max(1, theirs.size))) return;
  throw new InputError(
    `${live.site} has few of the pages of ${site}, so nothing was changed. Check the address, or start a new project for that site.`,
  );
}
