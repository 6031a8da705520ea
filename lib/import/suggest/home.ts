import { isPage, type Topic } from "@/lib/plan/topic-tree";
import { countOf } from "@/lib/plan/words";
import { isLeaf, pagesIn, type Survey } from "./survey";
import { CONTACT, MAIN, PEOPLE, POSTS, PRODUCTS } from "@/lib/labels/vocabulary";

/** A main menu with fewer entries looks broken. */
const FEWEST_ENTRIES = 4;
/** A section of this many pages earns a place, if need be under More. */
const LARGE_SECTION = 3;
const NEARLY_ALL = 0.9;

/** Keeps the main menu short on a site that has many pages directly under home. */
export function suggestHome(survey: Survey): void {
  const { homeWidth, menuWidth, stretch = 0 } = survey.plan.settings;
  const hoisted = openPagesFolder(survey);
  const inMenu = (topic: Topic): boolean => survey.placeOf(topic) === "menu";
  const entries = [...new Set([survey.top, survey.home])]
    .flatMap(({ children }) => children)
    .flatMap((topic) => (topic === hoisted ? topic.children : topic))
    // A folder whose pages have all been filed elsewhere is gone.
    .filter(
      (topic) =>
        inMenu(topic) &&
        (isPage(topic) || !/^\d+$/.test(survey.slugOf(topic)) || pagesIn(topic).some(inMenu)),
    );
  if (entries.length < FEWEST_ENTRIES) return keepNewest(FEWEST_ENTRIES - entries.length, survey);
  const withMore = homeWidth - 1 + menuWidth;
  if (entries.length <= Math.max(withMore, homeWidth + stretch)) return;

  const open = entries.filter((topic) => survey.isOpen(topic));
  const visits = new Map(
    open.map((topic) => [
      topic,
      pagesIn(topic).reduce((sum, { page }) => sum + (page?.visits ?? 0), 0),
    ]),
  );
  const mostVisits = [...visits.values()].reduce((most, count) => Math.max(most, count), 1);
  const isExpected = (topic: Topic): boolean =>
    [MAIN, POSTS, PRODUCTS, PEOPLE].some((words) => survey.isCalled(topic, words));
  const claims = new Map(
    open.map((topic) => {
      const { page } = topic;
      const claim =
        8 * Number(page?.limit === 1) +
        4 * Number(isExpected(topic)) +
        4 * Number(survey.isCalled(topic, CONTACT)) +
        Math.min(6, 2 * Math.log2(pagesIn(topic).length)) +
        3 * Math.sqrt((visits.get(topic) ?? 0) / mostVisits) +
        Number(page?.crawlDepth === 1) +
        // A post has a long name, and a page that is meant for a menu a short one.
        Math.max(-3, 3 - survey.wordingsOf(topic)[0].length);
      return [topic, claim];
    }),
  );
  const ranked = open.toSorted((a, b) => (claims.get(b) ?? 0) - (claims.get(a) ?? 0));

  const taken = entries.length - open.length;
  const listed = ranked.filter((topic, rank) => {
    const isLarge = !isLeaf(topic) && pagesIn(topic).length >= LARGE_SECTION;
    const room = isLarge ? withMore : homeWidth + (isExpected(topic) ? stretch : 0);
    return (
      taken + rank >=
      ((claims.get(topic) ?? 0) > 0 ? Math.max(FEWEST_ENTRIES, room) : FEWEST_ENTRIES)
    );
  });
  survey.add(
    { id: "home", place: "list", topics: listed },
    () =>
      `${countOf(listed.length, "page")} directly under home listed on the home page, to keep the main menu short.`,
  );
}

/** Some sites keep every ordinary page in a folder such as "pages" or "index.php", which is no topic. */
function openPagesFolder(survey: Survey): Topic | undefined {
  const entries = survey.top.children.filter((topic) => survey.placeOf(topic) === "menu");
  const isWholeSite = (topic: Topic): boolean =>
    entries.length < FEWEST_ENTRIES &&
    topic.children.filter((child) => survey.isOpen(child)).length >= FEWEST_ENTRIES &&
    pagesIn(topic).length >= NEARLY_ALL * entries.flatMap(pagesIn).length;
  const folder = entries.find(
    (topic) =>
      !topic.page &&
      (/^(?:pages?|content|node)$/i.test(survey.slugOf(topic)) || isWholeSite(topic)),
  );
  survey.add(
    {
      id: "pages folder",
      place: "menu",
      topics: folder?.children.filter((topic) => survey.isOpen(topic) && !topic.page?.parent) ?? [],
    },
    (count) =>
      `${countOf(count, "page")} in ${folder?.path} moved up to stand under home, as that folder means nothing to visitors.`,
    () => ({ place: undefined, parent: survey.home.path }),
  );
  return folder;
}

/** A site that is nearly all posts has its newest in the main menu. */
function keepNewest(count: number, survey: Survey): void {
  const posts = survey.suggestions.find(({ id }) => id === `dated ${survey.top.path}`);
  const newest = posts?.edits.toSorted((a, b) => (a.path < b.path ? 1 : -1)).slice(0, count) ?? [];
  for (const edit of newest) edit.place = undefined;
  if (posts)
    posts.reason = `${posts.reason.slice(0, -1)}, and the newest ${newest.length} in the main menu.`;
}
