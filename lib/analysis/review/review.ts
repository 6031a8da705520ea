import { todayOf } from "@/lib/navigation/today";
import { parsePlan } from "@/lib/plan/parse";
import type { Plan, PlanInput } from "@/lib/plan/schema";
import { folderAbove } from "@/lib/plan/urls";
import { buriedPages } from "./buried";
import type { CrawlEvidence, Fault, Finding, FindingKind } from "./finding";
import { sameLabels, vagueLabels } from "./labels";
import { brokenLinks, redirectedLinks } from "./links";
import { manyLabels } from "./many-labels";
import { loneEntries, longMenus } from "./menus";
import { orphans } from "./orphans";
import { ReviewedSite } from "./site";
import { unusedEntries } from "./unused";

export interface ReviewOptions {
  /** The report of the crawl that the plan is from. Without it, less is known of its links. */
  crawl?: CrawlEvidence;
  /** The plan's menus are only a guess from its folders, as a sitemap's are, so nothing is said of them. */
  isGuess?: boolean;
  /** The paths of the entries whose menus have more than the plan does. An import's reports have them. */
  partialMenus?: string[];
  onWarning?: (message: string) => void;
}

export interface Review {
  /** By rank. A sound navigation has none. */
  findings: Finding[];
}

/** Each kind's check, and how much a fault of that kind matters in the main menu. It halves with each click. */
const CHECKS: Record<FindingKind, { find: (site: ReviewedSite) => Fault[]; weight: number }> = {
  "broken-link": { find: brokenLinks, weight: 100 },
  buried: { find: buriedPages, weight: 45 },
  "same-label": { find: sameLabels, weight: 44 },
  "long-menu": { find: longMenus, weight: 40 },
  "vague-label": { find: vagueLabels, weight: 30 },
  unused: { find: unusedEntries, weight: 18 },
  "many-labels": { find: manyLabels, weight: 16 },
  orphan: { find: orphans, weight: 14 },
  "lone-entry": { find: loneEntries, weight: 12 },
  "redirected-link": { find: redirectedLinks, weight: 5 },
};

/** What is wrong with a site's navigation as it is today. It needs no limits, and makes no solve. */
export function review(plan: PlanInput, options: ReviewOptions = {}): Review {
  const { crawl = {}, isGuess = false, partialMenus = [], onWarning } = options;
  const parsed = parsePlan(plan, onWarning);
  const partial = new Set([...partialMenus, ...menusWithPlaceholders(parsed)]);
  const site = new ReviewedSite(todayOf(parsed), crawl, isGuess, partial);
  const faults = Object.values(CHECKS)
    .flatMap(({ find, weight }) =>
      find(site).map((fault) => ({ fault, weight: weight / 2 ** fault.clicks })),
    )
    .sort((a, b) => b.weight - a.weight);

  // Two headings of one menu may have one label, and so one subject.
  const uses = new Map<string, number>();
  const findings = faults.map(({ fault }, index): Finding => {
    const { kind, subject, sentence, evidence, paths, remedy } = fault;
    const key = `${kind} ${subject}`;
    const count = (uses.get(key) ?? 0) + 1;
    uses.set(key, count);
    const id = count > 1 ? `${key} ${count}` : key;
    return { id, kind, rank: index + 1, sentence, evidence, paths, ...(remedy && { remedy }) };
  });
  return { findings };
}

/** A CMS's entry that leads nowhere is imported as a planned page, which Today lacks and visitors see. */
function menusWithPlaceholders({ pages }: Plan): string[] {
  return pages
    .filter(({ planned, menuText }) => planned && menuText !== undefined)
    .map(({ path, parent }) => parent ?? folderAbove(path));
}
