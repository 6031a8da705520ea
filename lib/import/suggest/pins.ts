import { menusGrow } from "@/lib/rules/menus";
import type { Survey } from "./survey";
import { ABOUT_US, CONTACT, PRICES } from "@/lib/labels/vocabulary";

/** Few click on Home, About, Contact or Pricing, but those who do will not look under More. */
export function suggestPins(survey: Survey): void {
  const { layout, homeWidth, promotions } = survey.plan.settings;
  const entries = survey.mainMenu();
  const hasRoom = entries.length + (promotions.at(0) ?? 0) <= homeWidth;
  if (hasRoom || layout === "free" || menusGrow(survey.plan.settings)) return;

  // Pins leave half of the menu to the rest, and a place to More and to each page that a limit puts there.
  const wanted = survey.plan.pages.filter(({ limit }) => limit === 1).length;
  const room = Math.min(Math.floor(homeWidth / 2), homeWidth - 1 - wanted);
  const topics = [
    entries.find(({ page }) => page?.link === survey.home.path),
    ...[PRICES, ABOUT_US, CONTACT].map((words) =>
      entries.find((topic) => survey.isCalled(topic, words)),
    ),
  ]
    .filter((topic) => topic !== undefined)
    .filter((topic) => topic.page?.pinned === undefined)
    .slice(0, Math.max(0, room));
  survey.add(
    { id: "pins", place: "menu", topics },
    () =>
      `Pinned in the main menu, where visitors look for ${topics.length === 1 ? "it" : "them"}: ${topics.map((topic) => survey.labelOf(topic)).join(", ")}.`,
    () => ({ place: undefined, pinned: true }),
  );
}
