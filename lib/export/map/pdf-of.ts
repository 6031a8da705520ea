import { PDFDocument, rgb, StandardFonts, type PDFPage, type RGB } from "@cantoo/pdf-lib";
import type { Box } from "./layout";
import type { Shape, Sheet, TextShape } from "./sheet";

/** Points to a pixel, and the longest side that PDF readers accept. */
const POINTS = 0.75;
const LONGEST_SIDE = 14_400;

/** A line of text as a picture, with its box relative to the left end of its baseline. */
export type Lettering = Box & { png: string };

/**
 * Shapes are vectors, and text is text wherever Helvetica has its letters. No font covers every
 * script, so `letter` draws the other lines, with the fonts of the planner's own computer.
 */
export async function pdfOf(
  sheets: Sheet[],
  letter: (text: TextShape) => Lettering,
): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  pdf.setTitle(sheets[0].title);
  const regular = await pdf.embedFont(StandardFonts.Helvetica);
  const bold = await pdf.embedFont(StandardFonts.HelveticaBold);
  const known = new Set(regular.getCharacterSet());

  async function draw(page: PDFPage, shape: Shape, scale: number): Promise<void> {
    const at = (x: number, y: number): { x: number; y: number } => ({
      x: x * scale,
      y: page.getHeight() - y * scale,
    });
    if (shape.kind === "card") {
      for (const part of shape.shapes) await draw(page, part, scale);
    } else if (shape.kind !== "text") {
      const isBox = shape.kind === "box";
      const path = isBox ? outlineOf(shape) : shape.path;
      if (!path) return;
      page.drawSvgPath(path, {
        ...at(shape.x, shape.y),
        scale,
        ...(isBox && { color: colourOf(shape.fill), borderDashArray: shape.dashed ? [4, 3] : [] }),
        ...(shape.stroke && { borderColor: colourOf(shape.stroke), borderWidth: 1 }),
      });
    } else if ([...shape.text].every((one) => known.has(one.codePointAt(0) ?? 0))) {
      page.setFont(shape.bold ? bold : regular);
      page.drawText(shape.text, {
        ...at(shape.x, shape.y),
        size: shape.size * scale,
        color: colourOf(shape.colour),
      });
    } else {
      const { png, x, y, width, height } = letter(shape);
      page.drawImage(await pdf.embedPng(png), {
        ...at(shape.x + x, shape.y + y + height),
        width: width * scale,
        height: height * scale,
      });
    }
  }

  for (const { width, height, shapes } of sheets) {
    const scale = Math.min(POINTS, LONGEST_SIDE / Math.max(width, height));
    const page = pdf.addPage([width * scale, height * scale]);
    for (const shape of shapes) await draw(page, shape, scale);
  }
  return pdf.save();
}

function outlineOf({ width, height, radius: r }: Box & { radius: number }): string {
  const [across, down] = [width - 2 * r, height - 2 * r];
  return `M${r},0h${across}q${r},0 ${r},${r}v${down}q0,${r} ${-r},${r}h${-across}q${-r},0 ${-r},${-r}v${-down}q0,${-r} ${r},${-r}Z`;
}

function colourOf(hex: string): RGB {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  return rgb(red, green, blue);
}
