import type { StopReason } from "@/lib/plan/result";
import type { Settings } from "@/lib/plan/schema";

export const EXPLANATION_FORMAT = 1;

/** What the sentences need to know of a page that an explanation names. */
export interface NamedPage {
  title: string;
  label: string;
  owner?: string;
  limit: number;
  penalty: number;
}

/** A change to one setting that is enough, by itself, to make room. */
export type Remedy =
  | { setting: "homeWidth" | "menuWidth" | "maxChanges"; from: number; to: number }
  /** The `menuWidth` that one section sets for itself. */
  | { setting: "sectionWidth"; path: string; title: string; from: number; to: number }
  | { setting: "promotions"; from: number[]; to: number[] }
  /** Lifting one page's own rule: its pin, its ban on promotion, its place "none" or "footer". */
  | { setting: PageRule; path: string; title: string }
  | { setting: "makeRoom"; from: "more"; to: "grow" }
  | { setting: "layout"; from: Settings["layout"]; to: Settings["layout"] };

export type PageRule = "pinned" | "neverPromote" | "place" | "footer";

interface Finding {
  format: typeof EXPLANATION_FORMAT;
  /** The settings that are in the way, each with the least change found to be enough. */
  remedies: Remedy[];
  /** The pages in the lists of paths, by path. */
  pages: Record<string, NamedPage>;
  /** True only when every search behind it ran to its end. */
  proven: boolean;
  /** Why one did not. */
  stopped?: StopReason;
}

/** Why a page is where it is, and what meeting its limit would take. */
export interface Explanation extends Finding {
  path: string;
  title: string;
  label: string;
  /** Clicks from the home page, in the layout that is explained. Null if it is out of the navigation. */
  depth: number | null;
  limit: number | null;
  penalty: number | null;
  /**
   * - `outweighed`: it could be met, at `extraPenalty`.
   * - `blocked`: it cannot be met together with the required limits in `blockedBy`.
   * - `impossible`: no layout meets it, even if no other page had a limit.
   * - `unknown`: the search stopped before it could tell.
   */
  verdict: "no-limit" | "met" | "outweighed" | "blocked" | "impossible" | "unknown";
  /** The optimum with this limit required, less the optimum. Null if it cannot be met. */
  extraPenalty: number | null;
  /** Only with the layout "improve": how many more clicks its visitors would then make in all. */
  extraClicks?: number;
  /** With any penalty above this one, the page meets its limit. */
  winsAbove: number | null;
  /** The pages that meet their limit now, and then would not. */
  displaced: string[];
  /** The other pages that miss their limit now, and then would meet it. */
  gained: string[];
  blockedBy: string[];
  /** The required limits that the layout misses, as in its result. */
  conflicts: string[];
}

/** Whether a plan's required limits can all hold. */
export interface Conflict extends Finding {
  verdict: "none" | "conflict" | "unknown";
  /** Required limits that cannot all be met. If `proven`, all but any one of them can. */
  paths: string[];
}
