import type { OutlineEntry } from "@/lib/analysis/outline";

// The chart that web teams draw by hand: home on top, a column for each entry of the home menu, and
// what is beneath it stacked and indented. It needs a fraction of the room that a tidy tree does.

const MARGIN = 20;
const CARD_WIDTH = 158;
const LEAF_COLUMN_WIDTH = 118;
const COLUMN_GAP = 14;
const ROW_GAP = 6;
const HOME_GAP = 36;
const INDENT = 16;
const CORNER = 6;

// These follow EntryCard's classes. A title's width is estimated, and the card clamps any excess.
const LINE_HEIGHT = 16;
const CARD_PADDING = { x: 18, y: 14 };
const TOGGLE_WIDTH = 22;
const LETTER_WIDTH = 6.6;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedCard extends Box {
  item: OutlineEntry;
  titleLines: 1 | 2;
  /** The SVG path of the line that leads to it, and the height at which that line starts. */
  link?: { path: string; top: number };
}

export interface Chart {
  cards: Map<OutlineEntry, PlacedCard>;
  width: number;
  height: number;
}

/** Places the entries that show, which come in menu order with home first. */
export function layOutChart([home, ...rows]: OutlineEntry[]): Chart {
  const columns: OutlineEntry[][] = [];
  for (const item of rows) {
    if (item.depth === 1) columns.push([]);
    columns.at(-1)?.push(item);
  }
  const widths = columns.map(columnWidth);
  const span = Math.max(
    CARD_WIDTH,
    widths.reduce((sum, width) => sum + width + COLUMN_GAP, -COLUMN_GAP),
  );

  const top = sizeCard(home, MARGIN + (span - CARD_WIDTH) / 2, MARGIN, CARD_WIDTH);
  const cards = new Map([[home, top]]);
  let left = MARGIN;
  let bottom = bottomOf(top);
  columns.forEach((column, index) => {
    let y = bottomOf(top) + HOME_GAP;
    for (const item of column) {
      const indent = (item.depth - 1) * INDENT;
      const card = sizeCard(item, left + indent, y, widths[index] - indent);
      const parent = (item.parent && cards.get(item.parent)) ?? top;
      const sibling = cards.get(parent.item.children[item.position - 1]);
      card.link = parent === top ? linkFromHome(top, card) : linkInColumn(parent, sibling, card);
      cards.set(item, card);
      bottom = Math.max(bottom, bottomOf(card));
      y = bottomOf(card) + ROW_GAP;
    }
    left += widths[index] + COLUMN_GAP;
  });
  return { cards, width: span + 2 * MARGIN, height: bottom + MARGIN };
}

/** Whether any of a card, or of the line that leads to it, is in view. */
export function isInView(card: PlacedCard, view: Box): boolean {
  const isAcross = card.x + card.width >= view.x && card.x - INDENT <= view.x + view.width;
  return isAcross && bottomOf(card) >= view.y && (card.link?.top ?? card.y) <= bottomOf(view);
}

function columnWidth(column: OutlineEntry[]): number {
  if (column[0].children.length === 0) return LEAF_COLUMN_WIDTH;
  const deepest = column.reduce((most, { depth }) => Math.max(most, depth), 2);
  return CARD_WIDTH + (deepest - 1) * INDENT;
}

function sizeCard(item: OutlineEntry, x: number, y: number, width: number): PlacedCard {
  const room = width - CARD_PADDING.x - (item.children.length > 0 ? TOGGLE_WIDTH : 0);
  const titleLines = item.title.length * LETTER_WIDTH > room ? 2 : 1;
  const height = CARD_PADDING.y + (titleLines + item.marks.length) * LINE_HEIGHT;
  return { item, x, y, width, height, titleLines };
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
  const elbowOf = (box: Box): number => box.y + (CARD_PADDING.y + LINE_HEIGHT) / 2 - CORNER;
  const top = sibling ? elbowOf(sibling) : bottomOf(parent);
  const x = parent.x + INDENT / 2;
  return { path: `M${x},${top}V${elbowOf(card)}q0,${CORNER} ${CORNER},${CORNER}H${card.x}`, top };
}

function bottomOf(box: Box): number {
  return box.y + box.height;
}
