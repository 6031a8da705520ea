import { compact } from "@/lib/labels/text";
import { isPost, isSmallPrint, isStep, namingOf, type Naming } from "@/lib/labels/unsought";
import { TAGS } from "@/lib/labels/vocabulary";
import { isListedAway } from "@/lib/plan/places";
import { isPage, type Topic } from "@/lib/plan/topic-tree";
import { countOf } from "@/lib/plan/words";
import { isLeaf, type Survey } from "./survey";

type Test = (naming: Naming, topic: Topic, editions: Set<Topic>) => boolean;

const YEAR = /(?<!\d)(?:19|20)\d\d(?!\d)/;

const KINDS: [id: string, what: string, test: Test][] = [
  ["steps", "Steps of forms, sign-in and checkout, confirmations and errors", isStep],
  [
    "posts",
    "Posts, which soon go out of date,",
    (naming, topic) => isLeaf(topic) && topic.page?.menuText === undefined && isPost(naming),
  ],
  [
    "editions",
    "Pages for one year of a series, which soon go out of date,",
    (_, topic, editions) => editions.has(topic),
  ],
  ["tags", "Lists of tags", ({ steps }) => TAGS.has(compact(steps[steps.length - 1]))],
  ["legal", "Legal pages", (naming, topic) => hasNoSection(topic) && isSmallPrint(naming)],
];

/**
 * Keeps shortcuts from the pages that nobody looks for in a menu, however many visits they have.
 * A page with a limit is wanted, and is left alone.
 */
export function suggestNeverPromote(survey: Survey): void {
  const { settings, pages, home } = survey.plan;
  // Only "improve" promotes a page for its visits, and a plan that has visits may come to use it.
  if (settings.layout !== "improve" && pages.every(({ visits }) => visits === undefined)) return;

  const editions = editionsAmong(survey.topics);
  const found = KINDS.map((): Topic[] => []);
  for (const topic of survey.topics.filter((candidate) => couldRise(candidate, survey))) {
    const naming = namingOf(topic.path, survey.labelOf(topic), home);
    found[KINDS.findIndex(([, , test]) => test(naming, topic, editions))]?.push(topic);
  }
  for (const [index, [id, what]] of KINDS.entries()) {
    const topics = found[index].sort((a, b) => (b.page?.visits ?? 0) - (a.page?.visits ?? 0));
    survey.add(
      { id: `never promote ${id}`, place: "menu", topics },
      () =>
        `${what} get no shortcut: ${topics[0].path}${topics.length > 1 ? ` and ${countOf(topics.length - 1, "other")}` : ""}.`,
      () => ({ place: undefined, neverPromote: true }),
    );
  }
}

/** A crawl lists pages on any page that links to them, a site map above all. That makes it no section. */
function hasNoSection({ children }: Topic): boolean {
  return children.every(({ page }) => isListedAway(page));
}

/** Whether a layout could promote it, and nobody has said whether it should. */
function couldRise(topic: Topic, survey: Survey): boolean {
  const { page, parent } = topic;
  if (!page || !parent || !isPage(topic)) return false;
  if ((page.limit ?? page.neverPromote ?? page.pinned) !== undefined) return false;
  const place = survey.placeOf(topic);
  if (place === "utility" || (place !== "footer" && !parent.parent)) return false;
  for (let above: Topic | undefined = topic; above; above = above.parent) {
    if (survey.placeOf(above) === "none") return false;
  }
  return true;
}

/** Neighbours in no menu whose addresses differ only in a year, and all that is beneath them. */
function editionsAmong(topics: Topic[]): Set<Topic> {
  const series = new Map<string, Topic[]>();
  for (const topic of topics) {
    if (topic.page?.menuText !== undefined || !YEAR.test(topic.path)) continue;
    const key = topic.path.replace(YEAR, "");
    if (series.get(key)?.push(topic) === undefined) series.set(key, [topic]);
  }
  const editions = new Set([...series.values()].filter(({ length }) => length > 1).flat());
  for (const { children } of editions) for (const child of children) editions.add(child);
  return editions;
}
