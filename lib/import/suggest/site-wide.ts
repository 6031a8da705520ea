import { isPage, type Topic } from "@/lib/plan/topic-tree";
import { countOf } from "@/lib/plan/words";
import { isLeaf, pagesIn, type Survey } from "./survey";
import { ABOUT, LEGAL, LEGAL_FILLERS, LEGAL_PHRASES, SIGN_IN } from "./vocabulary";

/** A larger section called "Accessibility" or "Legal" is a topic of the site. */
const MOST_LEGAL_PAGES = 6;
const MOST_NAMED = 4;

/** Legal pages go in the footer, and signing in goes in the utility strip. */
export function suggestSiteWide(survey: Survey): void {
  const isAboutTheSite = (topic: Topic): boolean => {
    const { parent } = topic;
    const level = survey.levelOf(topic);
    const isFiled = parent && level === 2 && (survey.isCalled(parent, ABOUT) || isLegal(parent));
    return (level === 1 || Boolean(isFiled)) && isPage(topic) && survey.isOpen(topic);
  };
  const isLegal = (topic: Topic): boolean =>
    survey
      .wordingsOf(topic)
      .some(
        (words) =>
          LEGAL_PHRASES.test(words.join("")) ||
          (words.some((word) => LEGAL.has(word)) &&
            words.every((word) => LEGAL.has(word) || LEGAL_FILLERS.has(word))),
      ) && pagesIn(topic).length <= MOST_LEGAL_PAGES;
  const namesOf = (topics: Topic[]): string =>
    topics
      .slice(0, MOST_NAMED)
      .map((topic) => survey.labelOf(topic))
      .join(", ") + (topics.length > MOST_NAMED ? " and more" : "");

  const candidates = survey.topics.filter(isAboutTheSite);
  const legal = candidates.filter(isLegal);
  survey.add(
    { id: "legal", place: "footer", topics: legal },
    (count) => `${countOf(count, "legal page")} in the footer: ${namesOf(legal)}.`,
  );
  const signIn = candidates.filter((topic) => isLeaf(topic) && survey.isCalled(topic, SIGN_IN));
  survey.add(
    { id: "sign-in", place: "utility", topics: signIn },
    (count) => `${countOf(count, "sign-in page")} in the utility strip: ${namesOf(signIn)}.`,
  );
}
