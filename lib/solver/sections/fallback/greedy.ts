import type { Draft } from "../draft";
import { hasStake, type Item, type Problem } from "../problem";
import { Seating } from "./seating";

/** Slots are soon taken, and looking for one is slow, so only so many pages get to try. */
const PROMOTION_TRIES = 2_000;

/** Keeps as many of `pages` as a draft has room for, in their order, with no new promotion. */
export function topUp(problem: Problem, draft: Draft, pages: Item[]): Draft {
  if (pages.length === 0) return draft;
  const seating = new Seating(problem, draft);
  for (const page of pages) seating.keep(page);
  return seating.draft;
}

/** Makes a draft better page by page, with promotions where they help. Quick, and not exact. */
export function improveGreedily(problem: Problem, draft: Draft): Draft {
  // A page with a tight limit takes more room, so it has to be worth more.
  const ratio = Math.min(3, problem.settings.menuWidth);
  const wanted = problem.ranked
    .filter((page) => !draft.kept.has(page))
    .map((page) => ({ page, worth: page.cents * ratio ** page.limit }))
    .sort((a, b) => Number(b.page.required) - Number(a.page.required) || b.worth - a.worth);

  const seating = new Seating(problem, draft);
  const refused: Item[] = [];
  let retryCount = 0;
  for (const { page } of wanted) {
    if (seating.keep(page)) continue;
    const mayPromote = refused.length < PROMOTION_TRIES && hasStake(page);
    if (mayPromote && promoteFor(page, seating, problem)) retryCount = refused.length;
    else refused.push(page);
  }
  // A promotion may have made room for a page that was refused before it.
  for (const page of refused.slice(0, retryCount)) seating.keep(page);
  return seating.draft;
}

/** Tries the nearest menu first, as its slots are worth the least, and in each the widest move. */
function promoteFor(page: Item, seating: Seating, { settings }: Problem): boolean {
  const trail: Item[] = [];
  for (let item: Item | undefined = page; item; item = seating.hostOf(item)) trail.unshift(item);

  for (let level = Math.min(page.limit - 1, trail.length - 3); level >= 0; level--) {
    const host = trail[level];
    if (seating.guestsOf(host).length >= (settings.promotions[level] ?? 0)) continue;
    const first = Math.max(level + 2, trail.length - page.limit + level);
    for (let place = first; place < trail.length; place++) {
      // An entry from beneath it must not be left in a menu that is no longer on its trail.
      const passed = trail.slice(level + 1, place).flatMap((section) => seating.guestsOf(section));
      if (passed.some((guest) => isWithin(guest, trail[place]))) continue;
      if (seating.keepByPromoting(page, trail[place], host)) return true;
    }
  }
  return false;
}

function isWithin(item: Item, section: Item): boolean {
  let above = item.parent;
  while (above && above !== section) above = above.parent;
  return above === section;
}
