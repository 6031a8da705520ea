import { sortKey } from "@/lib/labels/order";
import type { Page, Plan } from "@/lib/plan/schema";
import { listTopics, type Topic } from "@/lib/plan/topic-tree";
import { Survey } from "./survey";
import {
  ABOUT_US,
  CONTACT,
  HELP,
  OFFERS,
  POSTS,
  PRICES,
  PRODUCTS,
  STARTS,
} from "@/lib/labels/vocabulary";

/** What stands before a menu's other entries, and what after them, each in this order. */
const MAIN_MENU = {
  first: [STARTS, PRODUCTS, OFFERS],
  last: [PRICES, POSTS, HELP, ABOUT_US, CONTACT],
};
const DROPDOWN = { first: [STARTS, ABOUT_US], last: [HELP, CONTACT] };

/** The plan's pages, with the usual ones where visitors expect them in the top two levels of menus. */
export function inExpectedOrder(plan: Plan): Page[] {
  const survey = new Survey(plan);
  const { home } = survey;
  for (const section of [home, ...home.children]) {
    const { first, last } = section === home ? MAIN_MENU : DROPDOWN;
    const rankOf = (topic: Topic): number => {
      // What a planner brings back into the menu then comes at its end.
      if (survey.placeOf(topic) !== "menu") return last.length + 1;
      const isIt = (words: Set<string>): boolean => survey.isCalled(topic, words);
      const early = first.findIndex(isIt);
      return early >= 0 ? early - first.length : last.findIndex(isIt) + 1;
    };
    const ranks = new Map(section.children.map((topic) => [topic, rankOf(topic)]));
    // A dropdown that is too long to take in at a glance is looked through by the alphabet.
    if ((section.page?.menuWidth ?? 0) >= 2 * plan.settings.menuWidth) {
      const keys = new Map(
        section.children.map((topic) => [topic, sortKey(survey.labelOf(topic))]),
      );
      section.children.sort((a, b) => ((keys.get(a) ?? "") < (keys.get(b) ?? "") ? -1 : 1));
    }
    section.children.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  }
  return listTopics(home).flatMap(({ page }) => page ?? []);
}
