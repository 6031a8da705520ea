import { escapeMarkup } from "@/lib/export/text";

type Attributes = Record<string, string | number | undefined>;

/** Looks are set in attributes, as slide programs pass over most style sheets. */
export function element(name: string, attributes: Attributes, content = ""): string {
  const pairs = Object.entries(attributes).map(([key, value]) => {
    const text = typeof value === "number" ? String(Number(value.toFixed(1))) : value;
    return text === undefined ? "" : ` ${key}="${escapeMarkup(text)}"`;
  });
  return `<${name}${pairs.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

interface TextStyle {
  /** `y` is the middle of the line. */
  x: number;
  y: number;
  size: number;
  fill: string;
  bold?: boolean;
  anchor?: "middle" | "end";
}

export function text(content: string, { x, y, size, fill, bold, anchor }: TextStyle): string {
  const style = { fill, "font-size": size, "font-weight": bold ? "bold" : undefined };
  const baseline = y + size * 0.35;
  return element(
    "text",
    { x, y: baseline, ...style, "text-anchor": anchor },
    escapeMarkup(content),
  );
}

const graphemes = new Intl.Segmenter("en");

/** No font is at hand to measure with, so this is an estimate that errs on the wide side. */
export function widthOf(content: string, size: number): number {
  let ems = 0;
  for (const { segment } of graphemes.segment(content)) ems += emsOf(segment);
  return ems * size;
}

function emsOf(grapheme: string): number {
  if (/^[ijlftrI.,:;!|'’()\s-]/.test(grapheme)) return 0.31;
  if (/^[mwMW@%…]/.test(grapheme)) return 0.92;
  if (/^[\p{Lu}&]/u.test(grapheme)) return 0.71;
  return /^[!-\u08ff\u2010-\u2027]/.test(grapheme) ? 0.57 : 1.15;
}

/** The text, or as much of its start as fits before an ellipsis. */
export function clip(content: string, size: number, width: number): string {
  let kept = "";
  let used = 0;
  for (const { segment, index } of graphemes.segment(content)) {
    used += emsOf(segment) * size;
    if (used > width) return `${kept.trimEnd()}…`;
    if (used + size <= width) kept = content.slice(0, index + segment.length);
  }
  return content;
}

/** One line if the text fits, and otherwise two, broken between words where that is possible. */
export function wrap(content: string, size: number, width: number): string[] {
  const clipped = clip(content, size, width);
  const space = content.lastIndexOf(" ", clipped.length - 1);
  if (clipped === content || space < 1) return [clipped];
  return [content.slice(0, space), clip(content.slice(space + 1), size, width)];
}
