import type { LIST_ROLES } from "../limits";
import { sumOf, type Point } from "../weights";
import { traceOf, type Context } from "./features";
import { linksIn } from "./items";
import type { SiteBlock, SiteItem } from "./site";

export type ListRole = (typeof LIST_ROLES)[number];

/** What a planner says some lists are, by their keys. */
export type ListChoices = Readonly<Record<string, ListRole>>;

/** A list of links, and what was made of it. */
export interface FoundList {
  /** Where it stands in the markup, as in "header/nav.site-menu/ul". A later crawl gives the same. */
  key: string;
  role: ListRole;
  /** A planner gave it its role. */
  isChosen: boolean;
  /** Those of its first entries. */
  labels: string[];
  /** How many links it has, at any depth. */
  links: number;
  /** Its claim to be the main menu. Of the lists that most pages have, the highest wins. */
  score: number;
  /** What makes up the score. */
  trace: Point[];
  /** What it is to the main menu, if a rule says. It finishes that sentence too. */
  rule?: string;
  /** Why its entries head their sub-menus: each reason once, with the first entry that it holds for. */
  nesting?: { label: string; says: string }[];
}

type Summary = Pick<FoundList, "labels" | "links" | "score" | "trace" | "nesting">;

/** A list that only some pages have, and that was taken for a section's menu. */
export interface FoundSidebar extends Summary {
  /** The path of a page that has it. */
  foundOn: string;
  /** The section's label. */
  section: string;
  /** Why it is that section's. It finishes the sentence "It …". */
  rule: string;
}

const MOST_LABELS = 8;

export function describeList(
  block: SiteBlock,
  context: Context,
  verdict: Pick<FoundList, "role" | "isChosen" | "rule">,
): FoundList {
  return { key: block.key ?? "", ...verdict, ...summaryOf(block, traceOf(block, context)) };
}

export function describeSidebar(
  block: SiteBlock,
  verdict: Pick<FoundSidebar, "foundOn" | "section" | "trace" | "rule">,
): FoundSidebar {
  return { ...verdict, ...summaryOf(block, verdict.trace) };
}

function summaryOf({ items }: SiteBlock, trace: Point[]): Summary {
  const round = (points: number): number => Math.round(10 * points) / 10;
  const reasons = new Map<string, string>();
  const gather = ({ label, why = [], children }: SiteItem): void => {
    for (const says of why) if (!reasons.has(says)) reasons.set(says, label);
    children.forEach(gather);
  };
  items.forEach(gather);
  return {
    labels: items.slice(0, MOST_LABELS).map(({ label }) => label),
    links: linksIn(items).length,
    score: round(sumOf(trace)),
    trace: trace.map((point) => ({ ...point, points: round(point.points) })),
    nesting: [...reasons].map(([says, label]) => ({ label, says })),
  };
}
