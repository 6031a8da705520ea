import { DEFAULT_PENALTY } from "./demands";
import type { Page } from "./schema";

export type Importance = "essential" | "important" | "useful";

interface Preset {
  name: string;
  /** What it asks of the menus. */
  meaning: string;
  limit: number;
  penalty: number;
}

/** How much a page matters, for those who would rather not think in numbers. The most comes first. */
export const IMPORTANCE: Record<Importance, Preset> = {
  essential: { name: "Essential", meaning: "One click from every page", limit: 1, penalty: 20 },
  important: { name: "Important", meaning: "Within two clicks", limit: 2, penalty: 5 },
  useful: { name: "Useful", meaning: "Within three clicks", limit: 3, penalty: 1 },
};

/** The preset that gives a page's limit and penalty, if one does. */
export function importanceOf({
  limit,
  penalty = DEFAULT_PENALTY,
}: Pick<Page, "limit" | "penalty">): Importance | undefined {
  return (Object.keys(IMPORTANCE) as Importance[]).find(
    (level) => IMPORTANCE[level].limit === limit && IMPORTANCE[level].penalty === penalty,
  );
}
