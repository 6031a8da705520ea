import { isPage, type Topic } from "@/lib/plan/topic-tree";
import { countOf } from "@/lib/plan/words";
import type { Survey } from "./survey";

/** A dropdown can show this many columns, each as long as a menu. */
const COLUMNS = 3;

/** A menu whose only entry is a folder costs a click, and offers no choice. */
export function suggestOpenHeadings(survey: Survey): void {
  const folders = survey.topics.filter(
    (topic) =>
      !topic.page &&
      survey.isOpen(topic) &&
      topic.parent?.page &&
      survey.levelOf(topic) > 1 &&
      topic.parent.children.every((other) => other === topic || survey.placeOf(other) !== "menu") &&
      topic.children.every((child) => survey.isOpen(child) && !child.page?.parent),
  );
  survey.add(
    { id: "lone headings", place: "menu", topics: folders.flatMap(({ children }) => children) },
    (count) =>
      `${countOf(count, "page")} moved up a level, out of ${folders[0].path}${folders.length > 1 ? " and the like" : ""}, which would be the only entry of its menu.`,
    ({ parent }) => ({ place: undefined, parent: parent?.parent?.path }),
  );
}

/** A visitor who does not know an entry's name can scan a wide dropdown, but not ranges of the alphabet. */
export function suggestWideMenus(survey: Survey): void {
  const { layout, menuWidth } = survey.plan.settings;
  if (layout !== "sections") return;
  const countIn = ({ children }: Topic): number =>
    children.filter((child) => survey.placeOf(child) === "menu").length;
  const topics = survey
    .mainMenu()
    .filter((topic) => !isPage(topic) && survey.isOpen(topic) && !topic.page?.menuWidth)
    .filter((topic) => countIn(topic) >= 2 * menuWidth && countIn(topic) <= COLUMNS * menuWidth);
  survey.add(
    { id: "wide menus", place: "menu", topics },
    () =>
      `Shown as one wide menu, not split into A–F and so on: ${topics.map((topic) => `${survey.labelOf(topic)} (${countOf(countIn(topic), "entry", "entries")})`).join(", ")}.`,
    (topic) => ({ place: undefined, menuWidth: countIn(topic) }),
  );
}
