import type { NavigationEntry } from "@/lib/navigation/entry";

// These follow EntryCard's classes. Sizes are estimated, because measuring 50,000 cards would be
// slow, and the card clamps a title that turns out longer.
export const LINE_HEIGHT = 15;
export const CARD_PADDING = 14;
const SIDES = 16;
const TOGGLE_WIDTH = 13;
const ICON_WIDTH = 16;
const MOST_TITLE_LINES = 3;

const SPACE_WIDTH = 3.5;
const NARROW_LETTERS = "fijlrtI.,:;'!()";
const BROAD_LETTERS = "mwMW";
/** From here on, characters are mostly ideographs and emoji. */
const FIRST_FULL_WIDTH = "\u2e80";
const BOLD_STRETCH = 1.05;

export interface CardSize {
  height: number;
  titleLines: number;
}

export function sizeCard(item: NavigationEntry, width: number, open: boolean): CardSize {
  const hasMenu = item.children.length > 0;
  const room =
    (width - SIDES - (item.group ? ICON_WIDTH : 0) - (hasMenu ? TOGGLE_WIDTH : 0)) /
    (item.level < 2 ? BOLD_STRETCH : 1);
  const titleLines = Math.min(countLines(item.label, room), MOST_TITLE_LINES);
  const lines = titleLines + item.marks.length + Number(hasMenu && !open);
  return { height: CARD_PADDING + lines * LINE_HEIGHT, titleLines };
}

function countLines(title: string, room: number): number {
  let lines = 1;
  let used = 0;
  for (const word of title.split(" ")) {
    const width = widthOf(word);
    if (used > 0 && used + width > room) {
      lines++;
      used = 0;
    }
    // A word that is longer than a line is broken.
    lines += Math.floor((used + width) / room);
    used = ((used + width) % room) + SPACE_WIDTH;
  }
  return lines;
}

function widthOf(word: string): number {
  let width = 0;
  for (const letter of word) {
    if (NARROW_LETTERS.includes(letter)) width += 4;
    else if (BROAD_LETTERS.includes(letter)) width += 10.7;
    else if (letter >= FIRST_FULL_WIDTH) width += 13;
    else width += letter >= "a" ? 6.95 : 8.2;
  }
  return width;
}
