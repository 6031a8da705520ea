import type { Settings } from "@/lib/plan/schema";
import { countOf, formatNumber } from "@/lib/plan/words";
import { maxChangesOf } from "@/lib/rules/improve";

/** A setting's label, and a way to word its value. */
export type SettingWords = [label: string, word: (settings: Settings) => string];

export const LAYOUT_NAMES: Record<Settings["layout"], string> = {
  improve: "Today’s menus, improved",
  sections: "By topic",
  free: "Free",
};

const entries = (count: number): string => countOf(count, "entry", "entries");

/** Each gives nothing where the setting plays no part, or is off. */
const WORDS: Record<string, (settings: Settings) => string | false> = {
  Layout: ({ layout }) => LAYOUT_NAMES[layout],
  "Changes allowed": (settings) =>
    settings.layout === "improve" && formatNumber(maxChangesOf(settings)),
  "Cost of 1,000 clicks": ({ layout, clickCost }) =>
    layout === "improve" && !!clickCost && countOf(clickCost, "point"),
  "A full menu": ({ layout, makeRoom }) =>
    layout === "improve" && (makeRoom === "grow" ? "Grows" : "Gets a More list"),
  "Small gains": ({ layout, worthwhile }) => layout === "improve" && !!worthwhile && "Left out",
  "A footer link": ({ footerClicks = 1 }) => footerClicks > 1 && countOf(footerClicks, "click"),
  "Main menu": ({ homeWidth }) => entries(homeWidth),
  "Other menus": ({ menuWidth }) => entries(menuWidth),
  Stretch: ({ layout, stretch }) => layout !== "improve" && !!stretch && entries(stretch),
  "Generated menus": ({ layout, grouping }) =>
    layout !== "improve" && (grouping === "names" ? "Clear names" : "Fewest clicks"),
  "Promotions allowed": ({ layout, promotions }) =>
    (layout !== "free" && promotions.filter(Boolean).map(formatNumber).join(", ")) || "None",
  "Default limit": ({ defaultLimit }) => (defaultLimit ? countOf(defaultLimit, "click") : "None"),
};

/** The settings that shape at least one of these layouts. */
export function settingWordsFor(all: Settings[]): SettingWords[] {
  return Object.entries(WORDS)
    .filter(([, word]) => all.some(word))
    .map(([label, word]) => [label, (settings) => word(settings) || "–"]);
}

/** Whether the menus stay as they stand, because no change may be advised. */
export function isAsDrawn(settings: Settings): boolean {
  return settings.layout === "improve" && maxChangesOf(settings) === 0;
}
