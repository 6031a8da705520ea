import { escapeMarkup } from "@/lib/export/text";
import { formatNumber } from "@/lib/plan/words";
import { element, text, widthOf, wrap } from "./shapes";

export const INK = "#171c26";
export const MUTED = "#586273";
const ACCENT = "#2952cc";

export interface Look {
  fill: string;
  stroke: string;
  ink: string;
  dashed?: boolean;
  /** Stands before the title, so that colour is never the only sign. */
  sign?: string;
}

export const LOOKS = {
  home: { fill: ACCENT, stroke: ACCENT, ink: "#ffffff" },
  heading: { fill: "#ebf0fe", stroke: "#b7c7f5", ink: INK },
  page: { fill: "#ffffff", stroke: "#d3d8e0", ink: INK },
  generated: { fill: "#f7f8fa", stroke: "#8892a2", ink: MUTED, dashed: true },
  promoted: { fill: "#f3edfd", stroke: "#b79aea", ink: "#5726a6", sign: "↑" },
  missed: { fill: "#fdeeec", stroke: "#e79b96", ink: "#a1211d", sign: "!" },
  rest: { fill: "#f0f2f5", stroke: "#f0f2f5", ink: MUTED },
} satisfies Record<string, Look>;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const PADDING = 9;
const COUNT_SIZE = 13;
const LINE_HEIGHT = 1.08;
/** Font sizes, for a title on one line and for one that needs two. */
const SIZES = { heading: [19, 17], row: [16, 13] };
const BOLD_WIDENING = 1.06;

interface BoxOptions {
  isHeading?: boolean;
  /** How many pages beneath it are not drawn. */
  folded?: number;
}

/** The whole title is in the tooltip, as the box may have room for only its start. */
export function drawBox(title: string, box: Box, look: Look, options: BoxOptions = {}): string {
  const { isHeading = false, folded = 0 } = options;
  const label = look.sign ? `${look.sign} ${title}` : title;
  const count = folded > 0 ? `+${formatNumber(folded)}` : "";
  const countWidth = count ? widthOf(count, COUNT_SIZE) + PADDING / 2 : 0;
  const room = (box.width - 2 * PADDING - countWidth) / (isHeading ? BOLD_WIDENING : 1);
  const [large, small] = isHeading ? SIZES.heading : SIZES.row;
  const size = widthOf(label, large) <= room ? large : small;
  const lines = wrap(label, size, room);

  const [right, middle] = [box.x + box.width - PADDING, box.y + box.height / 2];
  const place = isHeading
    ? ({ x: box.x + box.width / 2, anchor: "middle", bold: true } as const)
    : { x: box.x + PADDING };
  const outline = { stroke: look.stroke, "stroke-dasharray": look.dashed ? "5 4" : undefined };
  const parts = [
    element("title", {}, escapeMarkup(title)),
    element("rect", { ...box, rx: isHeading ? 10 : 6, fill: look.fill, ...outline }),
    ...lines.map((line, index) => {
      const y = middle + (index - (lines.length - 1) / 2) * size * LINE_HEIGHT;
      return text(line, { ...place, y, size, fill: look.ink });
    }),
    count && text(count, { x: right, y: middle, size: COUNT_SIZE, fill: MUTED, anchor: "end" }),
  ];
  return element("g", {}, parts.join(""));
}
