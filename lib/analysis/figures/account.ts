import { standingLayout, todayOf } from "@/lib/navigation/today";
import { menuVisitsOf } from "@/lib/plan/demands";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { titleOf, type Topic } from "@/lib/plan/topic-tree";
import { countOf, formatNumber } from "@/lib/plan/words";
import { clicksOf, sideBySide, type Figures } from "./figures";

const PAGES_NAMED = 3;

/** The pages whose clicks a comparison leaves out, since only one side has them in its navigation. */
export interface LeftOut {
  count: number;
  /** The labels of the first few. */
  labels: string[];
  visits: number;
}

/** A result measured from Today. Its headline, its curve and its report all come from this. */
export interface Account {
  today: Figures;
  planned: Figures;
  leftOut: LeftOut;
}

export function accountOf(plan: Plan, { tree }: Pick<Result, "tree">): Account {
  const layouts = [standingLayout(todayOf(plan)).tree, tree].map(clicksOf);
  const { figures, leftOut } = sideBySide(plan, layouts);
  return { today: figures[0], planned: figures[1], leftOut: leftOutOf(leftOut) };
}

export function leftOutOf(topics: Topic[]): LeftOut {
  const visitsOf = ({ page }: Topic): number => menuVisitsOf(page ?? {});
  return {
    count: topics.length,
    labels: topics
      .toSorted((a, b) => visitsOf(b) - visitsOf(a))
      .slice(0, PAGES_NAMED)
      .map((topic) => topic.page?.label ?? topic.page?.menuText ?? titleOf(topic)),
    visits: topics.reduce((sum, topic) => sum + visitsOf(topic), 0),
  };
}

/** "Clicks leave out 4 pages that …: Jobs, Maps, Press and 1 more." Nothing if all pages count. */
export function describeLeftOut({ count, labels }: LeftOut, sides = "both"): string | undefined {
  if (count === 0) return undefined;
  const rest = count > labels.length ? ` and ${formatNumber(count - labels.length)} more` : "";
  return `Clicks leave out ${countOf(count, "page")} that ${count === 1 ? "is" : "are"} not in ${sides} navigations: ${labels.join(", ")}${rest}.`;
}
