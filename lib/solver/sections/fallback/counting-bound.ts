import type { Node, Problem } from "@/lib/rules/problem";

/**
 * The fewest cents that any layout pays for the limits above `horizon`, because only so many entries
 * fit within each number of clicks. Keeping the costliest pages first is best under such counts.
 */
export function countingBound(problem: Problem, horizon: number): number {
  const pages = problem.ranked
    .filter((page) => page.limit > horizon && takesPlaces(page))
    .sort((a, b) => b.cents - a.cents);
  const free = placesByDepth(problem, pages.length);
  let cents = 0;
  for (const page of pages) {
    if (page.limit >= free.length) continue;
    let depth = page.limit;
    while (depth > 0 && free[depth] === 0) depth--;
    if (depth > 0) free[depth]--;
    else cents += page.cents;
  }
  return cents;
}

/** Whether it and all above it are in menus. Lists and the footer hold any number. */
function takesPlaces({ parent, freedom }: Node): boolean {
  return !parent || (freedom.place === "menu" && takesPlaces(parent));
}

/** The most entries at each depth, up to the last depth that cannot hold `count` of them. */
function placesByDepth({ nodes, settings }: Problem, count: number): number[] {
  const { menuWidth } = settings;
  const isListing = (node: Node): boolean =>
    node.level > 0 && node.children.length > 0 && node.width > menuWidth;
  const extras = nodes
    .filter(isListing)
    .map(({ width }) => width - menuWidth)
    .sort((a, b) => b - a);

  const places = [0];
  for (let next = nodes[0].width; next < count;) {
    places.push(next);
    next = extras.slice(0, next).reduce((sum, extra) => sum + extra, next * menuWidth);
  }
  return places;
}
