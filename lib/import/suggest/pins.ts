import type { Survey } from "./survey";
import { ABOUT_US, CONTACT, PRICES } from "./vocabulary";

/** Few visit About, Contact or Pricing, but those who do will not look under More. */
export function suggestPins(survey: Survey): void {
  const { layout, homeWidth, promotions } = survey.plan.settings;
  const entries = survey.mainMenu();
  const hasRoom = entries.length + (promotions.at(0) ?? 0) <= homeWidth;
  if (hasRoom || layout === "free") return;

  const topics = [PRICES, ABOUT_US, CONTACT]
    .flatMap((words) => entries.find((topic) => survey.isCalled(topic, words)) ?? [])
    .filter((topic) => topic.page?.pinned === undefined)
    // Pins must leave room for the rest.
    .slice(0, Math.floor(homeWidth / 2));
  survey.add(
    { id: "pins", place: "menu", topics },
    () =>
      `Pinned in the main menu, where visitors look for ${topics.length === 1 ? "it" : "them"}: ${topics.map((topic) => survey.labelOf(topic)).join(", ")}.`,
    () => ({ place: undefined, pinned: true }),
  );
}
