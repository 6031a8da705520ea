import { LONG, SHORT } from "@/lib/labels/text";
import { isPage, listTopics, type Topic } from "@/lib/plan/topic-tree";
import { decodeEscapes, PAGE_EXTENSION, pageKey } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import { isLeaf, pagesIn, type Survey } from "./survey";
import { CATEGORIES, MAIN, PEOPLE, POSTS, PRODUCTS, SHELVES } from "@/lib/labels/vocabulary";

/** A year's folder and what follows it, or a date at the start of a name. */
const DATED = /^(?:.*?\/)??(?:(?:19|20)\d\d(?:\/|$)|(?:19|20)\d\d-?[01]\d-?[0-3]\d)/;
const FEW_POSTS = 3;
/** A section named for its pages must be this near to home, or the word may mean something else. */
const NEAR = 2;
/** In a long run, a section with fewer pages than this is one more item of the run. */
const SMALL_SECTION = 5;
/** Sections with less than this share of a run's pages are items of it too. */
const LEAST_SHARE = 0.05;
/** Of too many sections, the largest make a menu if they have this share of the pages. */
const LEADING_SHARE = 0.75;
/** More lines than this on long runs would bury the other suggestions. */
const MOST_LINES = 6;

/** Where the site's own menus are known, a page that none of them has is not in a menu. */
export function suggestOutsideMenus(survey: Survey): void {
  const inMenus = new Set<Topic | undefined>();
  for (const topic of survey.topics.toReversed()) {
    if (topic.page?.menuText !== undefined || inMenus.has(topic))
      inMenus.add(topic).add(topic.parent);
  }
  if (inMenus.size === 0) return;
  const topics = survey.topics.filter(
    (topic) => !inMenus.has(topic) && !topic.page?.planned && survey.isOpen(topic),
  );
  survey.add(
    { id: "outside the menus", place: "list", topics },
    (count) =>
      `${countOf(count, "page")} in none of the site's menus, each listed on the page above it.`,
  );
}

/** Posts, products, people and long runs of like pages are listed on their section's page. */
export function suggestLists(survey: Survey): void {
  listNamesakes(survey);
  const { menuWidth, stretch = 0 } = survey.plan.settings;
  const runs: { section: Topic; topics: Topic[] }[] = [];
  const headlines: Topic[] = [];
  for (const section of survey.topics) {
    // A planner who gave a section a width of its own has seen to it.
    if (isLeaf(section) || section.page?.menuWidth || isDateFolder(section, survey)) continue;
    listDated(section, survey);
    if (section === survey.home || section === survey.top) continue;

    const open = section.children.filter(
      (topic) => survey.isOpen(topic) && !isDateFolder(topic, survey),
    );
    const leaves = open.filter((topic) => isLeaf(topic) && !survey.isCalled(topic, MAIN));
    const what = kindOf(section, leaves, survey, menuWidth + stretch);
    if (what) {
      const describe = (count: number): string =>
        `${countOf(count, ...what)} ${listedOn(section, survey)}.`;
      survey.add({ id: `list ${section.path}`, place: "list", topics: leaves }, describe);
      continue;
    }

    // A section with no page has nowhere to list them, so its menus may run to two full levels.
    const most = isPage(section) ? 2 * menuWidth - 1 : menuWidth ** 2;
    if (open.length <= most) {
      // Without a page it takes a run of them to be worth the page that they would need.
      if (isPage(section) || leaves.length > menuWidth + stretch)
        headlines.push(...headlinesAmong(leaves, survey));
      continue;
    }
    const staying = new Set(leadingSections(open, most, menuWidth));
    runs.push({ section, topics: open.filter((topic) => !staying.has(topic)) });
  }
  listRuns(runs, survey);
  survey.add(
    { id: "headlines", place: "list", topics: headlines },
    (count) =>
      `${countOf(count, "page")} listed on a section's page, as headlines are too long for a menu, such as ${headlines[0].path}.`,
  );
  listArchives(survey);
}

/** Those of a long run that stay in the menu: its sections if they are few, or else its largest. */
function leadingSections(run: Topic[], most: number, width: number): Topic[] {
  const sizes = new Map(run.map((topic) => [topic, pagesIn(topic).length]));
  const sizeOf = (topic: Topic): number => sizes.get(topic) ?? 0;
  const shareOf = (topics: Topic[]): number =>
    topics.reduce((sum, topic) => sum + sizeOf(topic), 0) /
    run.reduce((sum, topic) => sum + sizeOf(topic), 0);
  const sections = run.filter((topic) => sizeOf(topic) >= SMALL_SECTION);
  if (sections.length <= most) return shareOf(sections) >= LEAST_SHARE ? sections : [];
  const largest = sections.sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, width);
  return shareOf(largest) >= LEADING_SHARE ? largest : [];
}

/** Headlines and questions are read in a list: all of a section's if many are, or else the longest. */
function headlinesAmong(leaves: Topic[], survey: Survey): Topic[] {
  const long = leaves.filter((leaf) => {
    const label = survey.labelOf(leaf);
    return label.length > (label.endsWith("?") ? SHORT : LONG);
  });
  if (long.length >= 2 && long.length * 3 >= leaves.length) return leaves;
  return long.filter((leaf) => survey.labelOf(leaf).length > 2 * SHORT);
}

function kindOf(
  section: Topic,
  leaves: Topic[],
  survey: Survey,
  width: number,
): [string, string?] | undefined {
  if (leaves.length < FEW_POSTS || survey.levelOf(section) > NEAR) return undefined;
  const wordCounts = leaves.map((leaf) => survey.wordingsOf(leaf)[0]);
  const mostly = (test: (words: string[]) => boolean): boolean =>
    wordCounts.filter(test).length * 3 >= leaves.length * 2;
  const isMany = leaves.length > width;

  const isNews = [section, section.parent].some(
    (topic) => topic?.parent && survey.isCalled(topic, POSTS),
  );
  // A headline is several words long, or is known by its number.
  if (isNews && (isMany || mostly((words) => words.length > 2 || /\d/.test(words.join()))))
    return ["post"];
  if (isMany && survey.isCalled(section, PRODUCTS)) return ["product"];
  const areNames = mostly(({ length }) => length === 2 || length === 3);
  if (survey.isCalled(section, PEOPLE) && (isMany || (areNames && leaves.length > width / 2))) {
    return ["person", "people"];
  }
  return undefined;
}

/** Dated posts are listed on the section above their year, whatever folders they are kept in. */
function listDated(section: Topic, survey: Survey): void {
  const dated = section.children
    .filter((child) => isDated(child, section))
    .flatMap((child) => listTopics(child))
    .filter((topic) => isPage(topic) && survey.isOpen(topic));
  if (dated.length < FEW_POSTS) return;
  // Years that are a few pages each, such as a conference's, are sections.
  const hasPosts = dated.some(({ path }) => /\/\d{4}[-/]?[01]\d\b|\/\d{8}/.test(path));
  if (!hasPosts && !survey.isCalled(section, POSTS)) return;

  const shelf = section === survey.top ? survey.home : section;
  survey.add(
    { id: `dated ${section.path}`, place: "list", topics: dated },
    (count) => `${countOf(count, "dated post")} ${listedOn(shelf, survey)}.`,
    (topic) => (topic.parent === shelf || topic.page?.parent ? {} : { parent: shelf.path }),
  );
}

function isDated({ path }: Topic, section: Topic): boolean {
  return DATED.test(decodeEscapes(pageKey(path).slice(pageKey(section.path).length + 1)));
}

function isDateFolder(topic: Topic, survey: Survey): boolean {
  const isListed = (inner: Topic): boolean => !isPage(inner) || survey.placeOf(inner) !== "menu";
  return /^\d{1,4}$/.test(survey.slugOf(topic)) && listTopics(topic).every(isListed);
}

function listRuns(runs: { section: Topic; topics: Topic[] }[], survey: Survey): void {
  runs.sort((a, b) => b.topics.length - a.topics.length);
  const others = runs.length > MOST_LINES ? runs.splice(MOST_LINES - 1) : [];
  for (const { section, topics } of runs) {
    survey.add(
      { id: `list ${section.path}`, place: "list", topics },
      () => `${countOf(topics.length, "page")}, too many for a menu, ${listedOn(section, survey)}.`,
    );
  }
  const topics = others.flatMap((run) => run.topics);
  survey.add(
    { id: "long runs", place: "list", topics },
    () =>
      `${countOf(topics.length, "page")} in ${countOf(others.length, "other long section")}, each listed on its section's page.`,
  );
}

/** A folder of a blog's categories, or of a shop's products beside its shelves, has no page to open. */
function listArchives(survey: Survey): void {
  const folders = survey.top.children.filter((topic) => !isPage(topic) && survey.isOpen(topic));
  const hasShelves = survey.top.children.some((topic) => survey.isCalled(topic, SHELVES));
  const isShop = survey.top.children.some((topic) => survey.isCalled(topic, PRODUCTS));
  for (const folder of folders) {
    if (!survey.isCalled(folder, hasShelves ? PRODUCTS : CATEGORIES) || (isShop && !hasShelves))
      continue;
    survey.add(
      { id: `archive ${folder.path}`, place: "list", topics: [folder] },
      (count) =>
        `${countOf(count, "page")} in ${folder.path} reached from other pages, not from the main menu.`,
    );
  }
}

/** "/help.html" beside "/help/" would be a second entry of the same name. */
function listNamesakes(survey: Survey): void {
  const keyOf = ({ path }: Topic): string =>
    pageKey(path).replace(PAGE_EXTENSION, "").toLowerCase();
  const largest = new Map<string, Topic>();
  for (const topic of survey.topics) {
    const other = largest.get(keyOf(topic));
    if (!other || topic.children.length > other.children.length) largest.set(keyOf(topic), topic);
  }
  const topics = survey.topics.filter((topic) => {
    const other = largest.get(keyOf(topic)) ?? topic;
    const isAlike =
      other !== topic &&
      other.parent === topic.parent &&
      survey.labelOf(other).toLowerCase() === survey.labelOf(topic).toLowerCase();
    return isAlike && survey.isOpen(topic);
  });
  survey.add(
    { id: "namesakes", place: "list", topics },
    () =>
      `${countOf(topics.length, "entry", "entries")} left out of the menus for having a neighbour's name, such as ${topics[0].path}.`,
  );
}

function listedOn(section: Topic, survey: Survey): string {
  const name =
    section.level > 1 ? `${survey.labelOf(section)} (${section.path})` : survey.labelOf(section);
  return isPage(section) || !section.parent
    ? `listed on ${name}`
    : `listed under ${name}, which needs a page for that`;
}
