import type { Settings } from "@/lib/plan/schema";
import { countOf, formatNumber } from "@/lib/plan/words";

/** Each setting that shapes a layout, as a label and a way to word its value. */
export const SETTING_WORDS: [label: string, word: (settings: Settings) => string][] = [
  ["Layout", ({ layout }) => (layout === "free" ? "Free" : "By topic")],
  ["Home menu", ({ homeWidth }) => countOf(homeWidth, "entry", "entries")],
  ["Other menus", ({ menuWidth }) => countOf(menuWidth, "entry", "entries")],
  [
    "Promotions allowed",
    ({ layout, promotions }) =>
      (layout === "sections" && promotions.filter(Boolean).map(formatNumber).join(", ")) || "None",
  ],
  ["Default limit", ({ defaultLimit }) => (defaultLimit ? countOf(defaultLimit, "click") : "None")],
];
