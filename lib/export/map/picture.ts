import {
  entriesAbove,
  isEntry,
  listOpen,
  menuOf,
  type NavigationEntry,
} from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { InputError } from "@/lib/plan/errors";
import { groupBy } from "@/lib/plan/group-by";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { Marked } from "./changes";
import { colouringOf, type ColourBy } from "./colouring";
import { layOutMap, type LayoutOptions } from "./layout";
import { drawSheet, type Heading, type Sheet } from "./sheet";
import { estimate, type Measure } from "./text";

/** With more, the labels are too small to read even on the largest paper. */
export const MOST_CARDS = 3_000;
const MOST_SHEETS = 100;

/** Paper has more room than a screen, so fewer labels need wrap. */
const CARD_WIDTH = 172;

/** About the room that a card takes, and the shape that a sheet should come near. */
const CARD_AREA = 11_000;
const ASPECT = 1.2;
const LEAST_TALLEST = 900;

/** How much of the navigation is drawn: everything, all but the pages that are in no menu, or some levels. */
export type Extent = "all" | "menus" | number;

export interface PictureOptions extends Heading {
  /** One, or two to stand side by side. */
  maps: (Marked & { name?: string })[];
  colourBy: ColourBy;
  extent: Extent;
  /** An overview, and then a sheet for each entry of the main menu that has a menu of its own. */
  bySection?: boolean;
  measure?: Measure;
}

/** Throws an InputError, which says how to narrow it, if the picture would be too large to be of use. */
export function drawPicture({
  maps,
  colourBy,
  extent,
  bySection,
  measure = estimate,
  ...heading
}: PictureOptions): Sheet[] {
  const sides = maps.map((map) => ({ ...map, colouring: colouringOf(map, colourBy) }));
  type Part = { side: (typeof sides)[number]; top: NavigationEntry };

  function sheetOf(title: string, parts: Part[], childrenOf: LayoutOptions["childrenOf"]): Sheet {
    const count = parts.reduce((sum, { top }) => sum + countCards(top, childrenOf), 0);
    if (count > MOST_CARDS) {
      const narrower = bySection
        ? "Draw fewer levels."
        : "Draw fewer levels, or make a PDF with a page for each section.";
      throw new InputError(
        `“${title}” would have ${countOf(count, "card")}, and a sheet can be read with ${formatNumber(MOST_CARDS)} at most. ${narrower}`,
      );
    }
    const tallest = Math.max(LEAST_TALLEST, Math.sqrt((count * CARD_AREA) / ASPECT));
    const panels = parts.map(({ side: { name, colouring }, top }) => ({
      name,
      colouring,
      chart: layOutMap(top, {
        childrenOf,
        notesOf: colouring.notesOf,
        measure,
        tallest,
        cardWidth: CARD_WIDTH,
      }),
    }));
    return drawSheet({ ...heading, title }, panels, measure);
  }

  const childrenOf = childrenWithin(extent);
  const homes = sides.map((side) => ({ side, top: side.navigation.home }));
  if (!bySection) return [sheetOf(heading.title, homes, childrenOf)];

  const sections = homes.flatMap(({ side, top }) =>
    menuOf(top).flatMap((entry) => (childrenOf(entry).length > 0 ? { side, top: entry } : [])),
  );
  const pages = [...groupBy(sections, ({ top }) => top.id).values()];
  if (pages.length > MOST_SHEETS) {
    throw new InputError(
      `The main menu has ${countOf(pages.length, "section")}, and a PDF holds ${MOST_SHEETS} at most. Draw one sheet, with fewer levels.`,
    );
  }
  const tops = new Set(sections.map(({ top }) => top));
  return [
    sheetOf(heading.title, homes, (entry) => (tops.has(entry) ? [] : childrenOf(entry))),
    ...pages.map((parts) => sheetOf(`${heading.title}: ${parts[0].top.label}`, parts, childrenOf)),
  ];
}

/** The most of a navigation that one sheet holds. None if even its main menu is too long. */
export function widestExtent({ home }: Navigation): Extent | undefined {
  const fits = (extent: Extent): boolean => countCards(home, childrenWithin(extent)) <= MOST_CARDS;
  const whole = (["all", "menus"] as const).find(fits);
  if (whole) return whole;
  let levels = 0;
  while (fits(levels + 1)) levels++;
  return levels || undefined;
}

function childrenWithin(extent: Extent): LayoutOptions["childrenOf"] {
  return (entry) => {
    if (extent === "all") return entry.children;
    if (entry.group === "list" || entry.group === "none") return [];
    const level = entriesAbove(entry).filter(isEntry).length - Number(!isEntry(entry));
    return extent === "menus" || level < extent ? entry.children : [];
  };
}

function countCards(top: NavigationEntry, childrenOf: LayoutOptions["childrenOf"]): number {
  return listOpen(top, (entry) => childrenOf(entry).length > 0).length;
}
