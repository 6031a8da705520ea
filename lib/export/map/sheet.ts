import { toLabel } from "../text";
import type { Colouring, Key } from "./colouring";
import { BOLD_STRETCH, PADDING, TYPE, type Box, type Chart, type PlacedCard } from "./layout";
import { wrap, type Measure } from "./text";

const [INK, MUTED, LINE, ACCENT, BAND, WHITE] = [
  "#171c26",
  "#586273",
  "#b9c0cb",
  "#2952cc",
  "#f3f5f8",
  "#ffffff",
];
const MARGIN = 40;
const LEAST_WIDTH = 760;
const PANEL_GAP = 48;
const KEY = { size: 13, line: 24, swatch: 14, gap: 22 };

/** `y` is the baseline of a text, and `x` its left end. */
export interface TextShape {
  kind: "text";
  text: string;
  x: number;
  y: number;
  size: number;
  colour: string;
  bold?: boolean;
}

export type Shape =
  | TextShape
  | (Box & { kind: "box"; radius: number; fill: string; stroke?: string; dashed?: boolean })
  | { kind: "lines"; path: string; x: number; y: number; stroke: string }
  | { kind: "card"; title: string; shapes: Shape[] };

/** One picture, or one page of a PDF, as shapes that every format can draw. */
export interface Sheet {
  title: string;
  width: number;
  height: number;
  shapes: Shape[];
}

/** One map on a sheet. Its name tells it from another beside it. */
export interface Panel {
  name?: string;
  chart: Chart;
  colouring: Colouring;
}

export interface Heading {
  title: string;
  subtitle: string;
}

/** Maps side by side, under a title and over a legend. */
export function drawSheet({ title, subtitle }: Heading, panels: Panel[], measure: Measure): Sheet {
  const span = panels.reduce((sum, { chart }) => sum + chart.width + PANEL_GAP, -PANEL_GAP);
  const width = Math.max(LEAST_WIDTH, span + MARGIN);
  // The words around a large map grow with it, so that they can be read when all of it is in view.
  const zoom = Math.min(3, Math.max(1, width / 1600));
  const shapes: Shape[] = [];
  let y = MARGIN - 8;
  function write(text: string, size: number, colour: string, bold = false): void {
    for (const line of wrap(toLabel(text), (width - 2 * MARGIN) / size / BOLD_STRETCH, measure)) {
      y += 1.35 * size;
      shapes.push({ kind: "text", text: line, x: MARGIN, y, size, colour, bold });
    }
  }
  write(title, 26 * zoom, INK, true);
  write(subtitle, 14 * zoom, MUTED);

  y += (panels.length > 1 ? 48 : 16) * zoom;
  const tallest = Math.max(...panels.map(({ chart }) => chart.height));
  let x = (width - span) / 2;
  for (const [index, panel] of panels.entries()) {
    if (index > 0)
      shapes.push({
        kind: "lines",
        path: `M0,${-24 * zoom}V${tallest}`,
        x: x - PANEL_GAP / 2,
        y,
        stroke: LINE,
      });
    if (panel.name)
      shapes.push({
        kind: "text",
        text: panel.name,
        x: x + 28,
        y,
        size: 18 * zoom,
        colour: ACCENT,
        bold: true,
      });
    for (const shape of drawPanel(panel, x, y, measure)) shapes.push(shape);
    x += panel.chart.width + PANEL_GAP;
  }

  y += tallest + KEY.line * zoom;
  x = MARGIN;
  for (const key of legendOf(panels)) {
    const [size, swatch] = [KEY.size * zoom, KEY.swatch * zoom];
    const lines = wrap(toLabel(key.label), (width - 2 * MARGIN) / size - 2, measure);
    const taken = 1.5 * swatch + Math.max(...lines.map(measure)) * size;
    if (x > MARGIN && x + taken > width - MARGIN) [x, y] = [MARGIN, y + KEY.line * zoom];
    shapes.push({
      kind: "box",
      x,
      y: y - 0.85 * swatch,
      width: swatch,
      height: swatch,
      radius: 3,
      ...lookOf(key),
    });
    for (const [index, text] of lines.entries()) {
      if (index > 0) y += KEY.line * zoom;
      shapes.push({ kind: "text", text, x: x + 1.5 * swatch, y, size, colour: MUTED });
    }
    x += taken + KEY.gap * zoom;
  }
  return { title: toLabel(title), width: Math.ceil(width), height: Math.ceil(y + MARGIN), shapes };
}

/** The keys that these panels use, each once. */
function legendOf(panels: Panel[]): Key[] {
  const keys = panels.flatMap(({ chart, colouring: { legend, keyOf } }) => {
    const used = new Set([...chart.cards.keys()].map(keyOf));
    return legend.filter((key) => used.has(key));
  });
  return [...new Map(keys.map((key) => [key.label, key])).values()];
}

function drawPanel({ chart, colouring }: Panel, x: number, y: number, measure: Measure): Shape[] {
  const cards = [...chart.cards.values()];
  const moved = <Placed extends Box>(box: Placed): Placed => ({
    ...box,
    x: box.x + x,
    y: box.y + y,
  });
  return [
    ...chart.bands.map((band): Shape => ({ kind: "box", ...moved(band), radius: 12, fill: BAND })),
    { kind: "lines", path: cards.map(({ link }) => link?.path ?? "").join(""), x, y, stroke: LINE },
    ...cards.map((card) => drawCard(moved(card), colouring.keyOf(card.entry), measure)),
  ];
}

function drawCard(card: PlacedCard, key: Key | undefined, measure: Measure): Shape {
  const { entry, role, x, y, width, height } = card;
  const isHome = role === "home";
  const look = isHome
    ? { fill: ACCENT }
    : key
      ? lookOf(key)
      : { fill: entry.group ? BAND : WHITE, stroke: role === "head" ? MUTED : LINE };
  const shapes: Shape[] =
    role === "band" ? [] : [{ kind: "box", x, y, width, height, radius: 8, ...look }];
  let top =
    y + (height - card.label.length * TYPE.labelLine - card.note.length * TYPE.noteLine) / 2;
  function write(lines: string[], size: number, line: number, colour: string, bold: boolean): void {
    for (const text of lines) {
      const indent = isHome ? Math.max(PADDING.x, (width - measure(text) * size) / 2) : PADDING.x;
      shapes.push({
        kind: "text",
        text,
        x: x + indent,
        y: top + line / 2 + 0.35 * size,
        size,
        colour,
        bold,
      });
      top += line;
    }
  }
  const ink = isHome ? WHITE : entry.group || key?.isGone ? MUTED : INK;
  write(card.label, TYPE.label, TYPE.labelLine, ink, role !== "entry");
  write(card.note, TYPE.note, TYPE.noteLine, isHome ? WHITE : MUTED, false);
  return { kind: "card", title: toLabel(entry.label), shapes };
}

function lookOf({ colour, isGone }: Key): { fill: string; stroke: string; dashed?: boolean } {
  const tint = colour.replace(/\w\w/g, (part) =>
    Math.round(255 - 0.13 * (255 - parseInt(part, 16))).toString(16),
  );
  return { fill: isGone ? WHITE : tint, stroke: colour, dashed: isGone };
}
