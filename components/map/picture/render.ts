import type { Lettering } from "@/lib/export/map/pdf-of";
import type { Sheet, TextShape } from "@/lib/export/map/sheet";
import { FONT_FAMILY, svgOf } from "@/lib/export/map/svg-of";
import { estimate, type Measure } from "@/lib/export/map/text";
import { InputError } from "@/lib/plan/errors";

/** Pixels to each of a sheet's: enough for a projector, and for print. */
const SHARPNESS = { png: 2, lettering: 5 };
/** The most pixels, and the longest side, that every browser's canvas holds. */
const CANVAS = { area: 16_777_216, side: 16_384 };

export const PICTURE_FORMATS = {
  pdf: async (sheets: Sheet[]) => {
    const { pdfOf } = await import("@/lib/export/map/pdf-of");
    return new Blob([new Uint8Array(await pdfOf(sheets, letter))], { type: "application/pdf" });
  },
  png: ([sheet]: Sheet[]) => pngOf(sheet),
  svg: async ([sheet]: Sheet[]) => new Blob([svgOf(sheet)], { type: "image/svg+xml" }),
};

/** The wider of a text in this browser's fonts and its estimate, since the picture may be shown with others. */
export function createMeasure(): Measure {
  const context = newCanvas(1, 1);
  context.font = `100px ${FONT_FAMILY}`;
  return (text) => Math.max(estimate(text), context.measureText(text).width / 100);
}

async function pngOf(sheet: Sheet): Promise<Blob> {
  const { width, height } = sheet;
  const scale = Math.min(
    SHARPNESS.png,
    Math.sqrt(CANVAS.area / width / height),
    CANVAS.side / Math.max(width, height),
  );
  if (scale < 0.75)
    throw new InputError(
      "This map is too large for a PNG that can be read. Draw fewer levels, or choose PDF or SVG.",
    );
  const image = new Image();
  image.src = URL.createObjectURL(await PICTURE_FORMATS.svg([sheet]));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const context = newCanvas(Math.floor(width * scale), Math.floor(height * scale));
  context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
  return new Promise((resolve, reject) =>
    context.canvas.toBlob((png) =>
      png ? resolve(png) : reject(new Error("The canvas gave no PNG.")),
    ),
  );
}

function letter({ text, size, colour, bold }: TextShape): Lettering {
  const scale = SHARPNESS.lettering;
  const font = `${bold ? "bold " : ""}${size * scale}px ${FONT_FAMILY}`;
  const context = Object.assign(newCanvas(1, 1), { font });
  const ink = context.measureText(text);
  const [left, top] = [ink.actualBoundingBoxLeft + scale, ink.actualBoundingBoxAscent + scale];
  const { canvas } = context;
  canvas.width = left + ink.actualBoundingBoxRight + scale;
  canvas.height = top + ink.actualBoundingBoxDescent + scale;
  Object.assign(context, { font, fillStyle: colour }).fillText(text, left, top);
  return {
    png: canvas.toDataURL(),
    x: -left / scale,
    y: -top / scale,
    width: canvas.width / scale,
    height: canvas.height / scale,
  };
}

function newCanvas(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext(
    "2d",
  );
  if (!context) throw new Error("This browser gives no canvas.");
  return context;
}
