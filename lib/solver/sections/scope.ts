import { mostPromotedTo } from "@/lib/rules/menus";
import type { Problem } from "@/lib/rules/problem";
import { countCombinations } from "../search/promotion-bound";

/** A version of a problem that may be easier than the whole. */
export interface Scope {
  /** Limits above this are left out. */
  horizon: number;
  /** The most promoted entries in a menu, by level. None is 0. */
  caps: number[];
}

/** Each rung has this many times the combinations of promotions of the one below, or more. */
const RUNG = 4;
/** The levels whose slots do the most good. */
const UPPER_LEVELS = 3;

/** The limits up to `furthest`, and the slots that a layout could use for them. */
export function scopeOf({ nodes, ranked, settings }: Problem, furthest: number): Scope {
  let [horizon, widest, movable] = [0, 0, 0];
  for (const { limit } of ranked) if (limit <= furthest) horizon = Math.max(horizon, limit);
  for (const node of nodes) {
    if (node.level > 0 && node.children.length > 0) widest = Math.max(widest, mostPromotedTo(node));
    if (node.level > 1 && node.freedom.mayRise) movable++;
  }

  // A main menu with no room for promoted entries must not shift the levels beneath it.
  const atHome = Math.max(1, mostPromotedTo(nodes[0]));
  const caps = settings.promotions
    .slice(0, horizon)
    .map((cap, level) => Math.min(cap, movable, level === 0 ? atHome : widest))
    .filter((cap) => cap > 0);
  return { horizon, caps };
}

/** Every nearer horizon, the easiest first. */
export function nearerHorizons({ horizon, caps }: Scope): Scope[] {
  const ladder: Scope[] = [];
  for (let nearer = 1; nearer < horizon; nearer++) {
    ladder.push({ horizon: nearer, caps: caps.slice(0, nearer) });
  }
  return ladder;
}

/** Ever more generous caps, from none at all to a little short of the scope's own. */
export function fewerPromotions({ horizon, caps }: Scope): Scope[] {
  const ladder: Scope[] = [];
  const fewer = [...caps];
  while (fewer.length > 0) {
    const wanted = countCombinations(fewer) / RUNG;
    while (fewer.length > 0 && countCombinations(fewer) > wanted) giveUpSlot(fewer);
    ladder.unshift({ horizon, caps: [...fewer] });
  }
  return ladder;
}

/** A slot does less good the deeper its level is, and the more slots that level has. */
function giveUpSlot(caps: number[]): void {
  const spare = caps.map((cap, level) => (level < UPPER_LEVELS ? cap * (level + 1) : Infinity));
  const level = spare.lastIndexOf(Math.max(...spare));
  if (--caps[level] === 0) caps.length = level;
}
