import type { Decision } from "@/lib/plan/decisions";
import type { Page } from "@/lib/plan/schema";

export type FindingKind =
  | "long-menu"
  | "lone-entry"
  | "same-label"
  | "many-labels"
  | "vague-label"
  | "broken-link"
  | "redirected-link"
  | "orphan"
  | "buried"
  | "unused";

/** What would mend a finding: decisions for a scenario, or new values for pages. */
export interface FindingRemedy {
  /** "Add Parking to the main menu" */
  words: string;
  decisions?: Decision[];
  edits?: Pick<Page, "path" | "label">[];
}

/** One fault of a site's navigation. */
export interface Finding {
  /** The same after a new crawl, for as long as the fault is there. */
  id: string;
  kind: FindingKind;
  /** 1 for the finding that matters most. */
  rank: number;
  /** What is wrong. It names entries by their labels. */
  sentence: string;
  /** How that is known, or why it matters. */
  evidence: string;
  /** The pages and entries concerned. */
  paths: string[];
  remedy?: FindingRemedy;
}

/** A finding before it is ranked among the others. */
export interface Fault extends Omit<Finding, "id" | "rank"> {
  /** What it is about, in terms that outlast a crawl: an address, or a trail of labels. */
  subject: string;
  /** The clicks from home at which a visitor meets it. */
  clicks: number;
}

/** What a crawl knows besides its plan. A `CrawlReport` is one. */
export interface CrawlEvidence {
  brokenMenuLinks?: { address: string; label: string; reason: string }[];
  redirectedMenuLinks?: { address: string; label: string; to: string }[];
  /** The paths that lead to another page. `hops` is 0 for one that only names that page as its canonical. */
  moved?: { from: string; to: string; hops: number }[];
  orphans?: string[];
  /** By path, how many other pages link to it. */
  inlinks?: Record<string, number>;
  /** The paths that the home page links to, in its menus or anywhere else. */
  linkedFromHome?: string[];
  /** By path, the status of each address that redirects or is gone. */
  statuses?: Record<string, number>;
  /** By path, where the crawl found an entry, and why it doubts that it is in a menu at all. */
  origins?: Record<string, { source?: string; unsure?: string; isPartial?: boolean }>;
  /** The lists of links around each page, with what the crawl took each for. */
  lists?: { role: string }[];
  /** How many pages were read. */
  pages?: number;
  /** Set if scripts seem to draw the menus, and were not run. */
  needsRendering?: boolean;
  /** Set if a folder was read, which need not hold all that its host serves. */
  isFolder?: boolean;
  /** Set if the crawl ended before it had read every page. */
  stopped?: string;
}
