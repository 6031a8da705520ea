import type { Page, Plan, Settings } from "@/lib/plan/schema";
import { isPage, type Topic } from "@/lib/plan/topic-tree";
import { scorePlan } from "@/lib/solver/solve";
import type { Claim, Inquiry } from "./inquiry";

/** Settings to try in place of the plan's own. */
export interface Trial {
  settings?: Partial<Settings>;
  /** A section, and the width to give its menu. */
  section?: [Topic, number];
}

/** How many tests there will be is not known, so each moves the progress bar a little. */
const TEST_SHARE = { time: 1, progress: 0.03 };

/** Whether some layout meets all these limits. Undefined if the search stopped before it knew. */
export function canAllHold(
  inquiry: Inquiry,
  claims: Claim[],
  trial: Trial = {},
): boolean | undefined {
  const score = inquiry.attempt(TEST_SHARE, (options) =>
    scorePlan(skeletonOf(inquiry, claims, trial), options),
  );
  if (!score) return undefined;
  if (score.conflicts.length === 0) return true;
  inquiry.relyOn(score);
  return score.optimal ? false : undefined;
}

/**
 * Narrows `suspects`, which cannot all hold together with `given`, until each is needed for that.
 * They still conflict if it is stopped half-way. Takes O(k log n) tests to leave k of n.
 */
export function narrowConflict(inquiry: Inquiry, suspects: Claim[], given: Claim[] = []): Claim[] {
  // Loose limits go first: it takes many of them to fill the menus, and few tight ones.
  let kept = suspects.toSorted((a, b) => b.limit - a.limit);
  for (let run = kept.length; run > 0; run = run === 1 ? 0 : Math.ceil(run / 2)) {
    for (let start = 0; start < kept.length;) {
      const rest = kept.toSpliced(start, run);
      const holds = canAllHold(inquiry, [...given, ...rest]);
      if (holds === undefined) return inOrderOf(suspects, kept);
      if (holds) start += run;
      else kept = rest;
    }
  }
  return inOrderOf(suspects, kept);
}

function inOrderOf(all: Claim[], some: Claim[]): Claim[] {
  const chosen = new Set(some);
  return all.filter((claim) => chosen.has(claim));
}

/**
 * A small plan in which these limits can all hold exactly when they can on the whole site: their
 * pages, the sections above them, and a few other entries of those sections. The others all fit in
 * one place of a menu, so any number of them is alike once they are too many to promote away.
 */
function skeletonOf({ plan, tree }: Inquiry, claims: Claim[], trial: Trial): Plan {
  const settings = { ...plan.settings, ...trial.settings, defaultLimit: undefined };
  const isFree = settings.layout === "free";
  const limits = new Map(claims.map(({ topic, limit }) => [topic, limit]));
  const othersNeeded = isFree ? 1 : 1 + settings.promotions.reduce((sum, cap) => sum + cap, 0);

  const paths = new Map([[tree.root, "/"]]);
  const pages: Page[] = [];
  function add(topic: Topic): string {
    const known = paths.get(topic);
    if (known) return known;
    const parent = add(isFree ? tree.root : (topic.parent ?? tree.root));
    const path = `${parent}${paths.size}/`;
    const menuWidth = topic === trial.section?.[0] ? trial.section[1] : topic.page?.menuWidth;
    paths.set(topic, path);
    pages.push({ path, menuWidth, limit: limits.get(topic), required: true, penalty: 0 });
    return path;
  }

  for (const { topic } of claims) add(topic);
  for (const section of isFree ? [tree.root] : [...paths.keys()]) {
    let others = 0;
    for (const entry of isFree ? tree.topics : section.children) {
      if (paths.has(entry) || (isFree && !isPage(entry))) continue;
      add(entry);
      if (++others === othersNeeded) break;
    }
  }
  return { format: plan.format, home: "/", settings, pages };
}
