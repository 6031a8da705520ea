import { describeResult, summarise } from "@/lib/analysis/figures/summary";
import { GROUP_LABELS, type NavigationEntry } from "@/lib/navigation/entry";
import { countOf, formatNumber } from "@/lib/plan/words";
import { labelOf, Menus, siteNameOf } from "./menu";
import { drawBox, INK, LOOKS, MUTED, type Box, type Look } from "./slide/box";
import { fitToSlide, type Slide, type SlideRow } from "./slide/fit";
import { clip, element, text, widthOf } from "./slide/shapes";
import { escapeMarkup } from "./text";
import type { Export, ExportSource } from "./types";

const [WIDTH, HEIGHT, MARGIN] = [1920, 1080, 64];
const [HOME_TOP, HEADING_TOP, ROWS_TOP, ROWS_BOTTOM] = [164, 256, 328, 984];
const [COLUMN_GAP, MAX_COLUMN_WIDTH, INDENT] = [16, 400, 18];
const [HOME_HEIGHT, HEADING_HEIGHT, MAX_ROW_PITCH, ROW_GAP] = [48, 60, 52, 6];
const MAX_HOME_WIDTH = 480;
/** Any more, and the text is too small to read from the back of a room. */
const ROOM = { columns: 10, rows: 18, depth: 6 };

/** One 16:9 picture, however large the site: what does not fit is counted instead of drawn. */
export function write(source: ExportSource): Export {
  const menus = new Menus(source, { withLists: true });
  const slide = fitToSlide(menus, ROOM);
  const name = siteNameOf(source) ?? "Planned menus";
  const headline = describeResult(summarise(source.result, source.plan));
  const lineWidth = WIDTH - 2 * MARGIN;
  const shapes = [
    element("title", {}, escapeMarkup(name)),
    element("desc", {}, escapeMarkup(headline)),
    element("rect", { width: WIDTH, height: HEIGHT, fill: "#ffffff" }),
    text(clip(name, 44, lineWidth), { x: MARGIN, y: 72, size: 40, fill: INK, bold: true }),
    text(clip(headline, 20, lineWidth), { x: MARGIN, y: 120, size: 20, fill: MUTED }),
    ...drawTree(slide, new Set(source.result.missed)),
    ...drawSiteWide(menus),
    ...drawKey(slide),
  ];
  const frame = { width: WIDTH, height: HEIGHT, viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img" };
  const svg = element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      ...frame,
      "font-family": "Arial, Helvetica, sans-serif",
    },
    `\n${shapes.join("\n")}\n`,
  );
  return { content: `<?xml version="1.0" encoding="UTF-8"?>\n${svg}\n` };
}

function drawTree({ home, columns }: Slide, missed: Set<string>): string[] {
  const pitch = Math.min(MAX_COLUMN_WIDTH, (WIDTH - 2 * MARGIN + COLUMN_GAP) / columns.length);
  const left = (WIDTH - pitch * columns.length + COLUMN_GAP) / 2;
  const longest = Math.max(0, ...columns.map((rows) => rows.length - 1));
  const rowPitch = Math.min(MAX_ROW_PITCH, (ROWS_BOTTOM - ROWS_TOP) / longest);
  const homeWidth = Math.min(MAX_HOME_WIDTH, widthOf(labelOf(home.data), 22) + 96);
  const homeBox = {
    x: (WIDTH - homeWidth) / 2,
    y: HOME_TOP,
    width: homeWidth,
    height: HOME_HEIGHT,
  };

  const lines: string[] = [];
  const boxes = [drawBox(labelOf(home.data), homeBox, LOOKS.home, { isHeading: true })];
  for (const [column, rows] of columns.entries()) {
    const [x, width] = [left + column * pitch, pitch - COLUMN_GAP];
    const heading = { x, y: HEADING_TOP, width, height: HEADING_HEIGHT };
    const middle = Math.round(x + width / 2);
    lines.push(`M${WIDTH / 2} ${HOME_TOP + HOME_HEIGHT}v22H${middle}V${HEADING_TOP}`);
    boxes.push(drawRow(rows[0], heading, missed));

    // The latest box at each level is the parent of the next one a level deeper.
    const trail: Box[] = [heading];
    for (const [index, row] of rows.slice(1).entries()) {
      const level = row.node ? row.node.depth - 1 : 1;
      const [indent, y] = [level * INDENT, ROWS_TOP + index * rowPitch];
      const box = { x: x + indent, y, width: width - indent, height: rowPitch - ROW_GAP };
      lines.push(elbow(trail[level - 1], box));
      boxes.push(drawRow(row, box, missed));
      trail[level] = box;
    }
  }
  const stroke = {
    fill: "none",
    stroke: "#b9c0cb",
    "stroke-width": 1.5,
    "stroke-linejoin": "round",
  };
  return [element("path", { d: lines.join(""), ...stroke }), ...boxes];
}

function elbow(from: Box, to: Box): string {
  const points = [from.x + INDENT / 2, from.y + from.height, to.y + to.height / 2, to.x];
  const [x, top, bottom, end] = points.map(Math.round);
  return `M${x} ${top}V${bottom}H${end}`;
}

function drawRow(row: SlideRow, box: Box, missed: Set<string>): string {
  const isHeading = box.y === HEADING_TOP;
  if (!row.node)
    return drawBox(`and ${formatNumber(row.rest)} more`, box, LOOKS.rest, { isHeading });
  const look = lookOf(row.node.data, missed) ?? (isHeading ? LOOKS.heading : LOOKS.page);
  return drawBox(labelOf(row.node.data), box, look, { isHeading, folded: row.folded });
}

function lookOf({ kind, path, promoted }: NavigationEntry, missed: Set<string>): Look | undefined {
  if (path !== undefined && missed.has(path)) return LOOKS.missed;
  if (promoted) return LOOKS.promoted;
  return kind === "menu" ? LOOKS.generated : undefined;
}

/** The utility strip and the footer, each as one line of text: to the left and right of home. */
function drawSiteWide(menus: Menus): string[] {
  const room = (WIDTH - MAX_HOME_WIDTH) / 2 - MARGIN - COLUMN_GAP;
  return menus.siteWide().flatMap(([place, items]) => {
    const side =
      place === "utility" ? { x: MARGIN } : { x: WIDTH - MARGIN, anchor: "end" as const };
    const labels = clip(items.map(labelOf).join(" · "), 16, room);
    return [
      text(GROUP_LABELS[place], {
        ...side,
        y: HOME_TOP + 10,
        size: 14,
        fill: MUTED,
        bold: true,
      }),
      text(labels, { ...side, y: HOME_TOP + 34, size: 16, fill: INK }),
    ];
  });
}

function drawKey({ home, pagesShown }: Slide): string[] {
  const key: [string, Look][] = [
    ["Promoted", LOOKS.promoted],
    ["Misses its limit", LOOKS.missed],
    ["Generated menu", LOOKS.generated],
  ];
  const [y, height, width] = [1008, 30, 164];
  const pages = countOf(home.value ?? 0, "page");
  const scope =
    pagesShown === home.value
      ? `Showing all ${pages} of the main menu.`
      : `Showing ${formatNumber(pagesShown)} of ${pages}. A number after + counts the pages beneath an entry.`;
  return [
    ...key.map(([title, look], index) =>
      drawBox(title, { x: MARGIN + index * (width + 12), y, width, height }, look),
    ),
    text(scope, { x: WIDTH - MARGIN, y: y + height / 2, size: 16, fill: MUTED, anchor: "end" }),
  ];
}
