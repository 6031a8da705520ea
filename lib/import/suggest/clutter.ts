import { compact } from "@/lib/labels/text";
import { isErrorLabel } from "@/lib/labels/unsought";
import { isPage, listTopics, type Topic } from "@/lib/plan/topic-tree";
import { pageKey, splitPath } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import { isLeaf, pagesIn, type Survey } from "./survey";
import {
  CARTS,
  CATEGORIES,
  MACHINERY,
  PAGING,
  POSTS,
  SEARCH,
  TAGS,
  THANKS,
} from "@/lib/labels/vocabulary";

const PAGE_NUMBER = /\/([a-z]+)[-_/]?\d{1,4}(?:\.\w+)?$/;
/** A word such as "search" or "cart" is taken at face value only this near to home. */
const NEAR = 2;
/** A checkout has a few steps. Anything larger under that name is a topic. */
const FEW_PAGES = 6;

/** Pages that a site's software makes, and that nobody looks for in a menu. */
export function suggestClutter(survey: Survey): void {
  const keys = new Set(survey.topics.filter(isPage).map(({ path }) => pageKey(path)));
  const isNear = (topic: Topic, level = NEAR): boolean => survey.levelOf(topic) <= level;
  const isSmall = (topic: Topic): boolean => pagesIn(topic).length <= FEW_PAGES;
  /** A folder with one page in it has given that page its place. */
  const isIn = (topic: Topic, words: Set<string>): boolean => {
    const above = topic.parent ? pageKey(topic.parent.path).length : 0;
    const steps = pageKey(splitPath(topic.path).pathname).slice(above).split("/");
    return steps.slice(1, -1).some((step) => words.has(compact(step)));
  };

  const hasTags = survey.top.children.some((topic) => survey.isCalled(topic, TAGS));
  const kinds: [id: string, what: string, test: (topic: Topic) => boolean][] = [
    [
      "tags",
      "Tag and author pages",
      (topic) =>
        (isNear(topic, 1) ||
          (topic.parent !== undefined && survey.isCalled(topic.parent, POSTS))) &&
        (survey.isCalled(topic, TAGS) || isIn(topic, TAGS)),
    ],
    [
      "categories",
      "Indexes of categories",
      (topic) => hasTags && isNear(topic, 1) && isLeaf(topic) && survey.isCalled(topic, CATEGORIES),
    ],
    ["paging", "Further pages of lists", (topic) => isPaging(topic, survey)],
    [
      "search",
      "Search results",
      (topic) => isNear(topic, 1) && isResults(topic) && survey.isCalled(topic, SEARCH),
    ],
    [
      "variants",
      "Filtered or sorted copies of pages",
      ({ path }) => {
        const { pathname, query } = splitPath(path);
        // Some sites tell all their pages apart by a query.
        const isAddress = /^(?:id|p|page_?id|page|q|title|node|article)=[^&]*$/i.test(query);
        return query !== "" && !isAddress && keys.has(pageKey(pathname));
      },
    ],
    [
      "carts",
      "Cart and checkout pages",
      (topic) => isNear(topic) && survey.isCalled(topic, CARTS) && isSmall(topic),
    ],
    [
      "thanks",
      "Thank-you pages",
      (topic) => isNear(topic, 3) && isLeaf(topic) && survey.isCalled(topic, THANKS),
    ],
    [
      "machinery",
      "Error pages, feeds and system pages",
      (topic) =>
        (isLeaf(topic) && isErrorLabel(survey.labelOf(topic))) ||
        (isNear(topic, 1) && (survey.isCalled(topic, MACHINERY) || isIn(topic, MACHINERY))),
    ],
  ];

  for (const [id, what, test] of kinds) {
    const topics = survey.topics.filter(
      (topic) => test(topic) && survey.isOpen(topic) && !hasLimit(topic),
    );
    survey.add(
      { id, place: "none", topics },
      (count) =>
        `${what} are left out of the navigation: ${count > 1 ? `${countOf(count, "page")}, such as ` : ""}${pagesIn(topics[0]).at(0)?.path ?? topics[0].path}.`,
    );
  }
}

/** "/news/page/2/", "/news/page-2/", "/news/?page=2", or the folder that holds only such pages. */
function isPaging(topic: Topic, survey: Survey): boolean {
  const { pathname, query } = splitPath(topic.path);
  if (!isLeaf(topic))
    return !isPage(topic) && topic.children.every((child) => isPaging(child, survey));
  const word =
    PAGE_NUMBER.exec(pageKey(pathname))?.[1] ?? /(?:^|&)([a-z]+)=\d{1,4}(?:&|$)/.exec(query)?.[1];
  // "/p/12" and "?p=12" are as often a page's own address.
  return word !== undefined && word !== "p" && PAGING.has(word);
}

/** As opposed to a section about searching. */
function isResults({ children }: Topic): boolean {
  return children.length < 2 || children.every(({ path }) => path.includes("?"));
}

/** An owner wants it near home, which is reason enough to leave it in the navigation. */
function hasLimit(topic: Topic): boolean {
  return listTopics(topic).some(({ page }) => page?.limit !== undefined);
}
