import type { Redirects } from "@/lib/navigation/steps/match-pages";
import type { Plan } from "@/lib/plan/schema";
import { identify, type LikelyPair } from "./identify";
import { nextToday } from "./next-today";
import { checkReading, isElsewhere, type Reading } from "./reading";
import type { KnownPage, SiteRows } from "./rows";
import type { Clash } from "./merging";
import { mergeThreeWay } from "./three-way";

/** A project as a merge sees it. */
export interface Project {
  today: SiteRows & { hasMenus: boolean };
  plan: SiteRows;
  /** The id for the first row that is new. */
  nextId: number;
  /** The ids of the rows that a comment, a decision or an override names. */
  named: ReadonlySet<number>;
}

/** What a planner has chosen in the preview. */
export interface MergeChoices {
  /** The likely pairs that are one page. */
  samePages?: Redirects;
  /** The ids of the clashes that the site wins. */
  takeSite?: readonly string[];
}

export interface MergeOutcome {
  today: Project["today"];
  /** The plan's rows. */
  pages: KnownPage[];
  nextId: number;
  /** The reading's, and those that the planner has confirmed. */
  redirects: Redirects;
  clashes: Clash[];
  likelyPairs: LikelyPair[];
}

/**
 * The one merge: a new reading makes a new Today, and the plan follows wherever it had left the site
 * alone. Throws an InputError if the reading is of another site, or is empty.
 */
export function mergeReading(
  project: Project,
  given: Reading,
  choices: MergeChoices = {},
): MergeOutcome {
  const { today: base, plan: ours, named } = project;
  checkReading(given, base, ours.pages);
  const { samePages = [], takeSite = [] } = choices;
  const reading = { ...given, redirects: [...given.redirects, ...samePages] };

  const { pages: rows, nextId, likelyPairs, moves } = identify(reading, base, ours, project.nextId);
  const redirects = [...moves, ...reading.redirects];
  const theirs = nextToday(base, reading, rows);
  const merged = mergeThreeWay(
    { base, theirs, ours },
    { named, redirects, takeSite: new Set(takeSite), isPreview: isElsewhere(reading, base) },
  );
  const today = { ...theirs, hasMenus: base.hasMenus || reading.menus.size > 0 };
  return { today, ...merged, nextId, redirects, likelyPairs };
}

/** The site as a reading finds it, with Today's account of whatever the reading could not see. */
export function liveSiteOf(today: Plan, reading: Reading): Plan {
  const pages = today.pages.map((page, id) => ({ ...page, id }));
  const known = { ...today, pages, hasMenus: pages.some(({ menuText }) => menuText !== undefined) };
  const rows = identify(reading, known, { ...known, pages: [] }, pages.length).pages;
  return { ...today, ...nextToday(known, reading, rows) };
}
