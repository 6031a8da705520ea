import { todayOf } from "@/lib/navigation/today";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { accountOf, type Account } from "../figures/account";
import { wideMenusOf, type WideMenu } from "./wide-menus";

/** A result's account, and what helps to read it. */
export interface AgainstToday extends Account {
  /** What a crawler counted. It follows links in the text too, so this compares with neither. */
  crawl: { pages: number; averageDepth: number } | undefined;
  wideMenus: WideMenu[];
}

export function againstToday(plan: Plan, result: Pick<Result, "tree">): AgainstToday {
  return {
    ...accountOf(plan, result),
    crawl: crawlOf(plan),
    wideMenus: wideMenusOf(todayOf(plan)),
  };
}

function crawlOf({ pages }: Plan): AgainstToday["crawl"] {
  // Home, where a crawl starts, is left out as it is of the average clicks.
  const depths = pages.flatMap(({ crawlDepth }) => crawlDepth || []);
  const total = depths.reduce((sum, depth) => sum + depth, 0);
  return depths.length > 0
    ? { pages: depths.length, averageDepth: total / depths.length }
    : undefined;
}
