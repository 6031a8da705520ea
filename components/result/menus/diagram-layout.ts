import type { NavigationEntry } from "@/lib/navigation/entry";
import { CARD_PADDING, LINE_HEIGHT, sizeCard, type CardSize } from "./card-size";

// The chart that web teams draw by hand: home on top, a column for each entry of the main menu, and
// what is beneath it stacked and indented. It needs a fraction of the room that a tidy tree does.

const MARGIN = 16;
/** Cards narrow as the main menu grows, so that it fits this width for as long as it can. */
const USUAL_SPAN = 1050;
const CARD_WIDTHS = { least: 126, most: 200 };
const COLUMN_GAP = 9;
const ROW_GAP = 7;
const HOME_GAP = 32;
const INDENT = 12;
const CORNER = 5;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedCard extends Box, CardSize {
  item: NavigationEntry;
  open: boolean;
  /** The SVG path of the line that leads to it, and the height at which that line starts. */
  link?: { path: string; top: number };
}

interface Chart {
  cards: Map<NavigationEntry, PlacedCard>;
  width: number;
  height: number;
}

/** Places the entries that show, which come in menu order with home first. */
export function layOutChart([home, ...rows]: NavigationEntry[]): Chart {
  const share = Math.floor(USUAL_SPAN / home.children.length) - COLUMN_GAP - INDENT;
  const cardWidth = Math.min(Math.max(share, CARD_WIDTHS.least), CARD_WIDTHS.most);
  const columns = sizeColumns(rows, cardWidth);
  const headHeight = columns.reduce((most, [head]) => Math.max(most, head.height), 0);
  const columnsWidth = columns.reduce((sum, [head]) => sum + head.width + COLUMN_GAP, -COLUMN_GAP);
  const span = Math.max(cardWidth, columnsWidth);

  const top = newCard(home, cardWidth, true);
  top.x = MARGIN + (span - cardWidth) / 2;
  top.y = MARGIN;
  const cards = new Map([[home, top]]);
  let right = MARGIN - COLUMN_GAP;
  let bottom = bottomOf(top);
  for (const column of columns) {
    column[0].height = headHeight;
    right += COLUMN_GAP + column[0].width;
    let y = bottomOf(top) + HOME_GAP;
    for (const card of column) {
      const { item } = card;
      const parent = (item.parent && cards.get(item.parent)) ?? top;
      const sibling = cards.get(parent.item.children[item.position - 1]);
      card.x = right - card.width;
      card.y = y;
      card.link = parent === top ? linkFromHome(top, card) : linkInColumn(parent, sibling, card);
      cards.set(item, card);
      bottom = Math.max(bottom, bottomOf(card));
      y = bottomOf(card) + ROW_GAP;
    }
  }
  return { cards, width: span + 2 * MARGIN, height: bottom + MARGIN };
}

/** Whether any of a card, or of the line that leads to it, is in view. */
export function isInView(card: PlacedCard, view: Box): boolean {
  const isAcross = card.x + card.width >= view.x && card.x - INDENT <= view.x + view.width;
  return isAcross && bottomOf(card) >= view.y && (card.link?.top ?? card.y) <= bottomOf(view);
}

/** A column is as wide as its deepest card needs, and its cards end flush on the right. */
function sizeColumns(rows: NavigationEntry[], cardWidth: number): PlacedCard[][] {
  const columns: NavigationEntry[][] = [];
  for (const item of rows) {
    if (item.level === 1) columns.push([]);
    columns.at(-1)?.push(item);
  }
  return columns.map((column) => {
    const deepest = column.reduce((most, { level }) => Math.max(most, level), 2);
    return column.map((item, index) => {
      const open = column.at(index + 1)?.parent === item;
      return newCard(item, cardWidth + (deepest - item.level) * INDENT, open);
    });
  });
}

function newCard(item: NavigationEntry, width: number, open: boolean): PlacedCard {
  return { item, open, x: 0, y: 0, width, ...sizeCard(item, width, open) };
}

function linkFromHome(home: Box, card: Box): PlacedCard["link"] {
  const from = home.x + home.width / 2;
  const to = card.x + card.width / 2;
  const rail = card.y - HOME_GAP / 2;
  const turn = Math.sign(to - from) * Math.min(CORNER, Math.abs(to - from));
  const path = `M${from},${bottomOf(home)}V${rail}H${to - turn}q${turn},0 ${turn},${CORNER}V${card.y}`;
  return { path, top: bottomOf(home) };
}

/** Each card draws only the stretch below the one before it, so long menus cost no overdrawing. */
function linkInColumn(parent: Box, sibling: Box | undefined, card: Box): PlacedCard["link"] {
  const elbowOf = (box: Box): number => box.y + (CARD_PADDING + LINE_HEIGHT) / 2 - CORNER;
  const top = sibling ? elbowOf(sibling) : bottomOf(parent);
  const x = parent.x + INDENT / 2;
  return { path: `M${x},${top}V${elbowOf(card)}q0,${CORNER} ${CORNER},${CORNER}H${card.x}`, top };
}

function bottomOf(box: Box): number {
  return box.y + box.height;
}
