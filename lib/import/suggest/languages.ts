import { capitalise } from "@/lib/labels/text";
import { languageName, readLanguageCode } from "@/lib/language/codes";
import type { Topic } from "@/lib/plan/topic-tree";
import { countOf } from "@/lib/plan/words";
import { pagesIn, type Survey } from "./survey";

/** A translated copy of the site is a switch in the utility strip, not a section of the main menu. */
export function suggestLanguages(survey: Survey): void {
  const { home } = survey;
  const coded = home.children.filter(
    (topic) => survey.isOpen(topic) && nameOf(survey.slugOf(topic)),
  );
  const mirrors = (topic: Topic, other: Topic): boolean => {
    const slugs = new Set(other.children.map((child) => survey.slugOf(child)));
    const shared = topic.children.filter((child) => slugs.has(survey.slugOf(child)));
    return shared.length >= Math.max(2, topic.children.length / 2);
  };
  const isSure = (topic: Topic): boolean => readLanguageCode(survey.slugOf(topic))?.isSure === true;
  const sure = coded.filter(isSure);
  const languages = coded.filter(
    (topic) =>
      isSure(topic) || sure.length >= 2 || [home, ...sure].some((other) => mirrors(topic, other)),
  );
  if (languages.length === 0) return;

  // Where nearly every page is in some language's folder, the largest of them is the site itself.
  const sizeOf = (topic: Topic): number => pagesIn(topic).length;
  const [largest] = languages.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const outside = languages.reduce((rest, topic) => rest - sizeOf(topic), sizeOf(home) - 1);
  if (outside * 4 < sizeOf(largest)) survey.top = largest;

  for (const language of languages) {
    const name = nameOf(survey.slugOf(language));
    const isTop = language === survey.top;
    const sections = language.children.filter(
      (topic) => survey.isOpen(topic) && !topic.page?.parent,
    );
    survey.add(
      { id: `language ${language.path}`, place: "utility", topics: [language, ...sections] },
      (count) =>
        isTop
          ? `The main menu is made from ${name}, the fullest language, with ${countOf(count, "page")}.`
          : `${name} is a language switch, not a section: ${countOf(count, "translated page")}.`,
      (topic) => {
        if (topic === language) return topic.page?.label ? {} : { label: name };
        return isTop ? { place: undefined, parent: home.path } : { place: "list" };
      },
    );
  }
}

/** What a language calls itself, if this is the code of one. */
function nameOf(slug: string): string | undefined {
  const language = readLanguageCode(slug);
  const name = language && languageName(language);
  return name && capitalise(name);
}
