import type { NavigationEntry } from "@/lib/navigation/entry";
import { countOf } from "@/lib/plan/words";
import { toLabel } from "../text";
import { estimate, wrap, type Measure } from "./text";

// The chart that web teams draw by hand: home on top, a column for each entry of the main menu, and
// what is beneath it stacked and indented. It needs a fraction of the room that a tidy tree does.
// The utility strip is a row above it, and home's other places are rows below.

export const TYPE = { label: 13, labelLine: 17, note: 11, noteLine: 15 };
export const PADDING = { x: 10, y: 9 };
export const BOLD_STRETCH = 1.08;

const CARD_WIDTH = 140;
const TOGGLE_WIDTH = 12;
const MARGIN = 16;
const COLUMN_GAP = 12;
const ROW_GAP = 8;
const HOME_GAP = 44;
const BAND_GAP = 28;
const BAND_PADDING = 12;
const INDENT = 14;
const CORNER = 6;
/** A row of the footer wraps at the main menu's width, but holds at least this many cards. */
const LEAST_ACROSS = 5;
/** Fewer cards than this are not worth a column of their own. */
const LEAST_CARRIED = 4;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedCard extends Box {
  entry: NavigationEntry;
  /** A "head" tops a column, and a "band" is the title of a row such as the footer. */
  role: "home" | "head" | "band" | "entry";
  isFolded: boolean;
  label: string[];
  note: string[];
  /** The SVG path of the line that leads to it, and the box that this line stays in. */
  link?: Box & { path: string };
}

export interface Chart {
  /** In menu order. */
  cards: Map<NavigationEntry, PlacedCard>;
  /** The backgrounds of the rows outside the main menu. */
  bands: Box[];
  width: number;
  height: number;
}

export interface LayoutOptions {
  /** The entries that show beneath one. */
  childrenOf: (entry: NavigationEntry) => NavigationEntry[];
  notesOf: (entry: NavigationEntry) => string[];
  measure?: Measure;
  /** A column that would be taller goes on beside itself. */
  tallest?: number;
  /** Of the narrowest card in a column. */
  cardWidth?: number;
}

/** Cards that are placed relative to their own top left. */
interface Block {
  cards: PlacedCard[];
  width: number;
  height: number;
}

export function layOutMap(home: NavigationEntry, options: LayoutOptions): Chart {
  const { childrenOf } = options;
  const shown = childrenOf(home);
  const isBand = ({ group }: NavigationEntry): boolean => group !== undefined && !home.parent;
  const heads = shown.filter((entry) => !isBand(entry));
  const menu = rowsOf(heads, Infinity, options);
  const top = newCard(home, "home", CARD_WIDTH + 2 * INDENT, options);
  const room = Math.max(menu.width, LEAST_ACROSS * (CARD_WIDTH + COLUMN_GAP));
  const rows = shown
    .filter(isBand)
    .map((group) => ({ group, block: rowsOf(childrenOf(group), room, options) }));
  const span = Math.max(top.width, menu.width, ...rows.map(({ block }) => block.width));

  const left = MARGIN + BAND_PADDING;
  const bands: Box[] = [];
  const placed = [top, ...menu.cards];
  const titles = new Map<NavigationEntry, PlacedCard[]>();
  let y = MARGIN;
  function addBand({ group, block }: (typeof rows)[number]): void {
    const title = {
      ...newCard(group, "band", CARD_WIDTH + 2 * INDENT, options),
      x: left - PADDING.x + 2,
      y,
    };
    shift(block, left, bottomOf(title));
    const height = title.height + (block.height && block.height + BAND_PADDING);
    bands.push({ x: MARGIN, y, width: span + 2 * BAND_PADDING, height });
    titles.set(group, [title, ...block.cards]);
    y += height + BAND_GAP;
  }

  rows.filter(({ group }) => group.group === "utility").forEach(addBand);
  Object.assign(top, { x: left + (span - top.width) / 2, y });
  shift(menu, left + (span - menu.width) / 2, bottomOf(top) + HOME_GAP);
  y = bottomOf(top) + (menu.height && HOME_GAP + menu.height) + BAND_GAP;
  rows.filter(({ group }) => group.group !== "utility").forEach(addBand);

  const all = placed.concat(rows.flatMap(({ group }) => titles.get(group) ?? []));
  const cards = new Map(all.map((card) => [card.entry, card]));
  for (const card of all) {
    const children =
      card.role === "band" ? [] : childrenOf(card.entry).flatMap((one) => cards.get(one) ?? []);
    children.forEach((child, index) => {
      if (child.role === "entry") child.link = linkInColumn(card, children[index - 1], child);
      else if (child.role === "head") child.link = linkFromHome(card, children, index);
    });
  }
  return { cards, bands, width: span + 2 * left, height: y - BAND_GAP + MARGIN };
}

/** Whether any of a card, or of the line that leads to it, is in view. */
export function isInView(card: PlacedCard, view: Box): boolean {
  return overlap(card, view) || (card.link !== undefined && overlap(card.link, view));
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < bottomOf(b) && b.y < bottomOf(a);
}

/** What a folded entry holds. */
export function describeContents({ pagesBeneath, children }: NavigationEntry): string {
  return pagesBeneath > 0 ? countOf(pagesBeneath, "page") : countOf(children.length, "link");
}

/** A column for each entry, side by side for as long as there is room. */
function rowsOf(heads: NavigationEntry[], room: number, options: LayoutOptions): Block {
  const columns = heads.map((head) => columnOf(head, options));
  // A row reads as one menu if its cards are of one height.
  const headHeight = columns.reduce((most, { cards }) => Math.max(most, cards[0].height), 0);
  for (const column of room === Infinity ? columns : []) {
    const [head, ...rest] = column.cards;
    shift({ cards: rest }, 0, headHeight - head.height);
    column.height += headHeight - head.height;
    head.height = headHeight;
  }
  const block: Block = { cards: [], width: 0, height: 0 };
  let [x, y] = [0, 0];
  for (const column of columns) {
    if (x > 0 && x + column.width > room) [x, y] = [0, block.height + 2 * ROW_GAP];
    shift(column, x, y);
    for (const card of column.cards) block.cards.push(card);
    block.width = Math.max(block.width, x + column.width);
    block.height = Math.max(block.height, y + column.height);
    x += column.width + COLUMN_GAP;
  }
  return block;
}

/** A column is as wide as its deepest card needs, and its cards end flush on the right. */
function columnOf(head: NavigationEntry, options: LayoutOptions): Block {
  const { childrenOf, tallest = Infinity, cardWidth = CARD_WIDTH } = options;
  const rows: { entry: NavigationEntry; depth: number }[] = [];
  const stack = [{ entry: head, depth: 0 }];
  for (let row = stack.pop(); row; row = stack.pop()) {
    rows.push(row);
    const depth = row.depth + 1;
    for (const entry of childrenOf(row.entry).toReversed()) stack.push({ entry, depth });
  }
  const width = cardWidth + rows.reduce((most, { depth }) => Math.max(most, depth), 0) * INDENT;
  const cards = rows.map(({ entry, depth }) =>
    newCard(entry, depth ? "entry" : "head", width - depth * INDENT, options),
  );

  const [first] = cards;
  const start = first.height + ROW_GAP;
  const total = cards.reduce((sum, card) => sum + card.height + ROW_GAP, 0);
  const share = total / Math.max(1, Math.ceil(total / tallest));
  let [x, y, height] = [0, start, first.height];
  for (let index = 1; index < cards.length; index++) {
    const { depth } = rows[index];
    // A sub-menu stays in one piece, unless that makes the column much too tall.
    const isTooTall = y > start + (depth === 1 ? share : 1.3 * tallest);
    if (isTooTall && cards.length - index >= LEAST_CARRIED) [x, y] = [x + width + ROW_GAP, start];
    Object.assign(cards[index], { x: x + depth * INDENT, y });
    height = Math.max(height, bottomOf(cards[index]));
    y = bottomOf(cards[index]) + ROW_GAP;
  }
  first.width = x + width;
  return { cards, width: first.width, height };
}

function newCard(
  entry: NavigationEntry,
  role: PlacedCard["role"],
  width: number,
  options: LayoutOptions,
): PlacedCard {
  const { childrenOf, notesOf, measure = estimate } = options;
  const hasMenu = entry.children.length > 0;
  const isFolded = hasMenu && childrenOf(entry).length === 0;
  const room = width - 2 * PADDING.x - (hasMenu ? TOGGLE_WIDTH : 0);
  const stretch = role === "entry" ? 1 : BOLD_STRETCH;
  const label = wrap(toLabel(entry.label), room / TYPE.label / stretch, measure);
  const words = [
    ...notesOf(entry),
    ...(isFolded ? [describeContents(entry).replace(" ", "\u00a0")] : []),
  ].join(" · ");
  const note = words ? wrap(toLabel(words), room / TYPE.note, measure) : [];
  const height = 2 * PADDING.y + label.length * TYPE.labelLine + note.length * TYPE.noteLine;
  return { entry, role, isFolded, label, note, x: 0, y: 0, width, height };
}

function shift({ cards }: Pick<Block, "cards">, x: number, y: number): void {
  for (const card of cards) {
    card.x += x;
    card.y += y;
  }
}

/** Each card draws only the stretch from its neighbour, so that a view needs only the cards in it. */
function linkFromHome(home: Box, heads: Box[], index: number): PlacedCard["link"] {
  const middleOf = ({ x, width }: Box): number => x + width / 2;
  const card = heads[index];
  const [centre, to] = [home, card].map(middleOf);
  const side = Math.sign(to - centre);
  const turn = side * Math.min(CORNER, Math.abs(to - centre));
  const inner = side === 0 ? undefined : heads[index - side];
  const follows = inner !== undefined && (middleOf(inner) - centre) * side > CORNER;
  const from = follows ? middleOf(inner) - turn : centre;
  const [y, bar] = [bottomOf(home), card.y - HOME_GAP / 2];
  const start = follows ? `M${from},${bar}` : `M${from},${y}V${bar}`;
  const path = `${start}H${to - turn}q${turn},0 ${turn},${CORNER}V${card.y}`;
  return { path, x: Math.min(from, to), y, width: Math.abs(to - from) + 1, height: HOME_GAP };
}

/** Each card draws only the stretch below the one before it, so long menus cost no overdrawing. */
function linkInColumn(parent: Box, sibling: Box | undefined, card: Box): PlacedCard["link"] {
  const elbowOf = (box: Box): number => box.y + PADDING.y + TYPE.labelLine / 2 - CORNER;
  const x = card.x - INDENT / 2;
  const isUnderParent = x < parent.x + parent.width;
  // A sub-menu that goes on beside itself starts again from the top of its own card.
  const y = sibling?.x === card.x ? elbowOf(sibling) : isUnderParent ? bottomOf(parent) : card.y;
  const path = `M${x},${y}V${elbowOf(card)}q0,${CORNER} ${CORNER},${CORNER}H${card.x}`;
  return { path, x, y, width: INDENT, height: bottomOf(card) - y };
}

function bottomOf(box: Box): number {
  return box.y + box.height;
}
