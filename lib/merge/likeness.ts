import { pairUnique } from "@/lib/navigation/steps/pairing";
import type { Page } from "@/lib/plan/schema";
import { ownFolder } from "@/lib/plan/urls";

type Trait = (page: Page) => string | undefined;

const tidy = (text: string | undefined): string | undefined =>
  text
    ?.normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim() || undefined;

const heading: Trait = (page) => tidy(page.heading);
/** A rebuilt site often has another name, or another divider, after its titles. */
const title: Trait = (page) => tidy(page.title?.split(/\s[|·•»–—-]\s/)[0]);
const menuText: Trait = (page) => tidy(page.menuText);
const lastSteps =
  (count: number): Trait =>
  ({ path }) =>
    path.includes("?") ? undefined : tidy(ownFolder(path).split("/").slice(-count).join(" "));

function all(...traits: Trait[]): Trait {
  return (page) => {
    const values = traits.map((trait) => trait(page));
    return values.includes(undefined) ? undefined : values.join("\n");
  };
}

/** Two things agree. The strictest come first, as they tell namesakes apart. */
const SURE = [
  all(heading, title, lastSteps(2)),
  all(heading, title, lastSteps(1)),
  all(heading, title),
  all(heading, lastSteps(1)),
  all(title, lastSteps(1)),
];
const DOUBTFUL = [heading, title, lastSteps(2), lastSteps(1), menuText];

/** Pairs the pages that a rebuilt site has lost with those that it has gained, where only one of each is alike. */
export function pairAlike(
  lost: Page[],
  gained: Page[],
): Record<"sure" | "doubtful", [Page, Page][]> {
  const paired = new Set<Page>();
  const pairsBy = (traits: Trait[]): [Page, Page][] =>
    traits.flatMap((trait) => {
      const pairs: [Page, Page][] = [];
      const [before, after] = [lost, gained].map((side) =>
        side.filter((page) => !paired.has(page)),
      );
      pairUnique(before, after, trait, (was, is) => {
        pairs.push([was, is]);
        paired.add(was).add(is);
      });
      return pairs;
    });
  return { sure: pairsBy(SURE), doubtful: pairsBy(DOUBTFUL) };
}

/** How many of these pages have the title or the heading of one of the others. */
export function countNamesakes(pages: Page[], others: Page[]): number {
  const namesOf = (page: Page): string[] =>
    [heading(page), title(page)].flatMap((name) => name ?? []);
  const names = new Set(others.flatMap(namesOf));
  return pages.filter((page) => namesOf(page).some((name) => names.has(name))).length;
}
