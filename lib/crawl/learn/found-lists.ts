import type { LIST_ROLES } from "../limits";
import { scoreOf, traceOf, type Context } from "./features";
import { linksIn } from "./items";
import type { SiteBlock } from "./site";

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
  /** What makes up the score. Each `says` finishes the sentence "It …". */
  trace: { feature: string; says: string; points: number }[];
  /** What it is to the main menu, if a rule says. It finishes that sentence too. */
  rule?: string;
}

const MOST_LABELS = 8;

export function describeList(
  block: SiteBlock,
  context: Context,
  verdict: Pick<FoundList, "role" | "isChosen" | "rule">,
): FoundList {
  const round = (points: number): number => Math.round(10 * points) / 10;
  return {
    key: block.key ?? "",
    ...verdict,
    labels: block.items.slice(0, MOST_LABELS).map(({ label }) => label),
    links: linksIn(block.items).length,
    score: round(scoreOf(block, context)),
    trace: traceOf(block, context).map((point) => ({ ...point, points: round(point.points) })),
  };
}
