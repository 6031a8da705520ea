import { createHash } from "node:crypto";
import { todayOf } from "@/lib/navigation/today";
import { decisionSchema } from "@/lib/plan/decisions";
import type { Change } from "@/lib/plan/result";
import { settingsSchema, toSolverPage, type Plan, type SolverPage } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { lookAlikesAmong } from "./look-alikes";

/** The topic tree in words, and Today's, which a result is measured from. All of a project's scenarios share it. */
export function shapeOf(plan: Plan): string {
  const inWords = (site: Plan): string =>
    JSON.stringify(
      buildTopicTree(site).topics.map(({ path, level, page }) => [
        path,
        level,
        page?.place,
        page?.column,
      ]),
    );
  return inWords(plan) + inWords(todayOf(plan));
}

/**
 * Two plans with one hash differ in nothing that a result depends on. `shortcuts` are those of its
 * summary: only with them can a label count.
 */
export function hashPlan(plan: Plan, shortcuts?: Change[], shape = shapeOf(plan)): string {
  // Parsing fills in the settings that an earlier release did not have.
  const settings = settingsSchema.parse(plan.settings);
  const pages = plan.pages.map(toSolverPage).filter((page) => !isBareHeading(page));
  // Who made a decision, and what they called an entry, is nothing to the solver.
  const decisions = (plan.decisions ?? []).map((decision) => ({
    ...decisionSchema.parse(decision),
    by: undefined,
    label: undefined,
  }));
  return createHash("sha256")
    .update(shape)
    .update(JSON.stringify([settings, pages, ...decisions]))
    .update(lookAlikesAmong(shortcuts, plan))
    .digest("hex");
}

/** A folder gets such a row to hold a title or an owner. The shape says all that matters of it. */
function isBareHeading({ path, linkless, ...rest }: SolverPage): boolean {
  return linkless === true && Object.keys(rest).length === 0;
}
