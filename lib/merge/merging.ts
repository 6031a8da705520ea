import type { Redirects } from "@/lib/navigation/steps/match-pages";
import type { Trees } from "./order";
import type { KnownPage, SiteRows } from "./rows";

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

/** A three-way merge under way. Each of its stages changes `rows`. */
export interface Merging {
  readonly trees: Trees;
  readonly home: string;
  readonly theirs: SiteRows;
  readonly ours: SiteRows;
  readonly options: ThreeWayOptions;
  readonly rows: Map<number, KnownPage>;
  /** Records a clash, and returns whether the site's value is to be taken. */
  clash(row: KnownPage, what: string, site: string, plan: string, canTakeSite?: boolean): boolean;
}
