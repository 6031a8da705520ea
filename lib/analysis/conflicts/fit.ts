import type { Page, Settings } from "@/lib/plan/schema";
import type { Topic } from "@/lib/plan/topic-tree";
import { problemOf, type Problem } from "@/lib/rules/problem";
import { restrictTo } from "@/lib/rules/restrict";
import { scoreProblem } from "@/lib/solver/solve";
import type { Claim, Inquiry } from "./inquiry";

/** Settings to try in place of the plan's own. */
export interface Trial {
  settings?: Partial<Settings>;
  /** A page or section, and values to give it. */
  page?: [Topic, Partial<Page>];
}

/** How many tests there will be is not known, so each moves the progress bar a little. */
const TEST_SHARE = { time: 1, progress: 0.03 };

/** Whether some layout meets all these limits. Undefined if the search stopped before it knew. */
export function canAllHold(inquiry: Inquiry, claims: Claim[], trial?: Trial): boolean | undefined {
  const score = inquiry.attempt(TEST_SHARE, (options) =>
    scoreProblem(
      restrictTo(trial ? problemWith(trial, inquiry) : inquiry.problem(), claims),
      options,
    ),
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

function problemWith({ settings, page: edit }: Trial, { plan, tree }: Inquiry): Problem {
  const tried = { ...plan, settings: { ...plan.settings, ...settings } };
  if (!edit) return problemOf(tried, tree);
  const [{ page: edited }, values] = edit;
  const pages = plan.pages.map((page) =>
    page.path === edited?.path ? { ...page, ...values } : page,
  );
  return problemOf({ ...tried, pages });
}
