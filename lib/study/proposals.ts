import { listOpen } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import type { Task } from "./design";
import { chainOf, trailOf, type Variant } from "./tree";

/** People tire after about ten. */
const PROPOSED = 8;

/** A page that a task can ask for. */
export interface StudyPage {
  target: string;
  /** Those of all its entries, in every navigation. */
  labels: string[];
  /** Where its first entry stands. */
  trail: string[];
  /** The navigations that have no entry for it, by name. */
  missingIn: string[];
}

export function pagesOf(variants: Variant[]): StudyPage[] {
  const pages = new Map<string, StudyPage>();
  for (const { name, entries } of variants) {
    entries.forEach(({ label, target }, at) => {
      if (target === undefined) return;
      const missingIn = variants.map((variant) => variant.name);
      const page = pages.get(target) ?? {
        target,
        labels: [],
        trail: trailOf(entries, at),
        missingIn,
      };
      if (!page.labels.includes(label)) page.labels.push(label);
      page.missingIn = page.missingIn.filter((other) => other !== name);
      pages.set(target, page);
    });
  }
  return [...pages.values()];
}

/**
 * Pages worth a task, taken in turn from those with the highest penalties, those that the plan moves
 * and those with the most visits. Pages from each top menu make up the number.
 */
export function proposeTasks(variants: Variant[], navigations: Navigation[]): Task[] {
  const places = variants.map(placesOf);
  // A page that every navigation shows at once tests nothing.
  const fit = [...places[0].keys()].filter(
    (page) =>
      places.every((place) => place.has(page)) && places.some((place) => place.get(page)?.isHidden),
  );
  const { plan, demands, home } = navigations[navigations.length - 1];
  const visits = new Map(plan.pages.map((page) => [page.path, page.visits]));
  const ranked = (weightOf: (page: string) => number | undefined): string[] =>
    fit.filter((page) => weightOf(page)).sort((a, b) => (weightOf(b) ?? 0) - (weightOf(a) ?? 0));
  const isMoved = (page: string): boolean =>
    new Set(places.map((place) => place.get(page)?.menus)).size > 1;
  const isFit = new Set(fit);
  const spread = home.children
    .filter(({ group }) => !group)
    .map((top) =>
      listOpen(top).flatMap(({ id, children }) =>
        children.length === 0 && isFit.has(id) ? id : [],
      ),
    );
  const pages = new Set([
    ...inTurn([
      ranked((page) => demands.get(page)?.cents),
      ranked((page) => Number(isMoved(page)) * (1 + (visits.get(page) ?? 0))),
      ranked((page) => visits.get(page)),
    ]),
    ...inTurn(spread),
  ]);
  return [...pages].slice(0, PROPOSED).map((page) => ({ text: "", pages: [page] }));
}

/** For each page, the menus that hold it, and whether it is in none of the top one's. */
function placesOf({ entries }: Variant): Map<string, { menus: string; isHidden: boolean }> {
  const places = new Map<string, { menus: string; isHidden: boolean }>();
  entries.forEach(({ target, parent }, at) => {
    if (target === undefined) return;
    const { menus = "", isHidden = true } = places.get(target) ?? {};
    places.set(target, {
      menus: `${menus}\n${trailOf(entries, parent).join("\t")}`,
      isHidden: isHidden && chainOf(entries, at).length > 1,
    });
  });
  return places;
}

function inTurn(lists: string[][]): string[] {
  return Array.from({ length: PROPOSED }, (_, at) =>
    lists.flatMap((list) => list.at(at) ?? []),
  ).flat();
}
