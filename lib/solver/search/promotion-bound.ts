import { InputError } from "@/lib/plan/errors";
import type { Settings } from "@/lib/plan/schema";
import { formatNumber } from "@/lib/plan/words";

/** The solver keeps a row for each way to use the promotions above a section. */
const MAX_PROMOTION_COMBINATIONS = 100_000;

export function countCombinations(caps: readonly number[]): number {
  return caps.reduce((product, cap) => product * (cap + 1), 1);
}

/** Throws an InputError that states the bound if there are too many promotions to search. */
export function checkPromotions(
  settings: Pick<Settings, "layout" | "homeWidth" | "menuWidth" | "promotions">,
): void {
  const { layout, homeWidth, menuWidth, promotions } = settings;
  const caps = promotions.map((cap, level) => Math.min(cap, level === 0 ? homeWidth : menuWidth));
  if (layout === "free" || countCombinations(caps) <= MAX_PROMOTION_COMBINATIONS) return;
  throw new InputError(
    "These promotions are too many to search. Add 1 to each number and multiply them " +
      `(3, 2, 2 gives 36): the most is ${formatNumber(MAX_PROMOTION_COMBINATIONS)}. ` +
      "Use smaller numbers or fewer levels.",
    "promotions",
  );
}
