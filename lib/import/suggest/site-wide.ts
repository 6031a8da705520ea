import { isLegalName } from "@/lib/labels/unsought";
import { ABOUT, LEGAL_FOLDERS, SIGN_IN } from "@/lib/labels/vocabulary";
import { isPage, type Topic } from "@/lib/plan/topic-tree";
import type { Place } from "@/lib/plan/values";
import { countOf } from "@/lib/plan/words";
import { isLeaf, pagesIn, type Survey } from "./survey";

/** A larger section called "Accessibility" or "Legal" is a topic of the site. */
const MOST_LEGAL_PAGES = 6;
const MOST_NAMED = 4;

/** Legal pages go in the footer, and signing in goes in the utility strip. */
export function suggestSiteWide(survey: Survey): void {
  const isFolder = (topic: Topic | undefined, names: Set<string>): boolean =>
    topic !== undefined && !topic.page && survey.isCalled(topic, names);
  const isAboutTheSite = (topic: Topic): boolean => {
    const { parent } = topic;
    const level = survey.levelOf(topic);
    const isFiled =
      parent &&
      level === 2 &&
      (survey.isCalled(parent, ABOUT) || isLegal(parent) || isFolder(parent, SIGN_IN));
    return (level === 1 || Boolean(isFiled)) && isPage(topic) && survey.isOpen(topic);
  };
  const isLegal = (topic: Topic): boolean =>
    survey.wordingsOf(topic).some(isLegalName) && pagesIn(topic).length <= MOST_LEGAL_PAGES;
  // A shop keeps its rules for refunds and shipping beside its privacy policy.
  const isAmongLegal = ({ parent }: Topic): boolean =>
    parent !== undefined &&
    isFolder(parent, LEGAL_FOLDERS) &&
    pagesIn(parent).length <= MOST_LEGAL_PAGES &&
    parent.children.some(isLegal);

  const candidates = survey.topics.filter(isAboutTheSite);
  const legal = candidates.filter((topic) => isLegal(topic) || isAmongLegal(topic));
  move(legal, { id: "legal", place: "footer" }, "the footer", survey);
  const signIn = candidates.filter((topic) => isLeaf(topic) && survey.isCalled(topic, SIGN_IN));
  move(signIn, { id: "sign-in", place: "utility" }, "the utility strip", survey);

  survey.add(
    {
      id: "accounts",
      place: "list",
      topics: survey.top.children.filter(
        (topic) => isFolder(topic, SIGN_IN) && survey.isOpen(topic),
      ),
    },
    (count) => `${countOf(count, "account page")} reached by signing in, not from the main menu.`,
  );
}

/** A folder that the pages leave empty goes out of the navigation, or it would keep a place in its menu. */
function move(
  pages: Topic[],
  { id, place }: { id: string; place: Place },
  where: string,
  survey: Survey,
): void {
  const emptied = [...new Set(pages.flatMap(({ parent }) => parent ?? []))].filter(
    (folder) =>
      !folder.page &&
      survey.isOpen(folder) &&
      folder.children.every((child) => pages.includes(child)),
  );
  const names = pages.slice(0, MOST_NAMED).map((topic) => survey.labelOf(topic));
  survey.add(
    { id, place, topics: [...pages, ...emptied] },
    (count) =>
      `${countOf(count, `${id} page`)} in ${where}: ${names.join(", ")}${pages.length > MOST_NAMED ? " and more" : ""}.`,
    (topic) => (emptied.includes(topic) ? { place: "none" } : {}),
  );
}
