import type { Problem } from "./problem";
import { countCombinations } from "./promotion-bound";

/** A version of a problem that may be easier than the whole. */
export interface Scope {
  /** Limits above this are left out. */
  horizon: number;
  /** The most promoted entries in a menu, by level. None is 0. */
  caps: number[];
}

/** Leaves out the slots that no layout could use. A menu keeps at least one entry of its own. */
export function scopeOf({ items, ranked, settings }: Problem, furthest: number): Scope {
  const horizon = ranked.reduce(
    (most, { limit }) => (limit > most && limit <= furthest ? limit : most),
    0,
  );
  let [widest, movable] = [0, 0];
  for (const { level, childCount, width } of items) {
    if (level > 0 && childCount > 0) widest = Math.max(widest, width);
    if (level > 1) movable++;
  }
  const caps = settings.promotions
    .slice(0, horizon)
    .map((cap, level) => Math.min(cap, movable, (level === 0 ? settings.homeWidth : widest) - 1))
    .filter((cap) => cap > 0);
  return { horizon, caps };
}

/** Ever more generous caps, all short of the given ones. */
export function fewerPromotions(caps: number[]): number[][] {
  const ladder: number[][] = [];
  for (let fewer = caps; fewer.length > 0;) {
    const wanted = countCombinations(fewer) / 6;
    fewer = [...fewer];
    while (fewer.length > 0 && countCombinations(fewer) > wanted) {
      // A slot counts for less the deeper its level, and the more that level has.
      const burdens = fewer.map((cap, level) => (level >= 3 ? Infinity : cap * (level + 1)));
      const level = burdens.lastIndexOf(Math.max(...burdens));
      if (--fewer[level] === 0) fewer.length = level;
    }
    ladder.unshift(fewer);
  }
  return ladder;
}
