import { escapeMarkup } from "../text";
import type { Shape, Sheet } from "./sheet";

export const FONT_FAMILY = "Arial, Helvetica, sans-serif";

type Attributes = Record<string, string | number | false | undefined>;

export function svgOf({ title, width, height, shapes }: Sheet): string {
  const parts = [
    element("title", {}, escapeMarkup(title)),
    element("rect", { width, height, fill: "#ffffff" }),
    ...shapes.map(draw),
  ];
  const frame = { width, height, viewBox: `0 0 ${width} ${height}`, role: "img" };
  const svg = element(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", ...frame, "font-family": FONT_FAMILY },
    `\n${parts.join("\n")}\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svg}\n`;
}

function draw(shape: Shape): string {
  switch (shape.kind) {
    case "card":
      return element(
        "g",
        {},
        element("title", {}, escapeMarkup(shape.title)) + shape.shapes.map(draw).join(""),
      );
    case "box": {
      const { x, y, width, height, radius, fill, stroke, dashed } = shape;
      return element("rect", {
        x,
        y,
        width,
        height,
        rx: radius,
        fill,
        stroke,
        "stroke-dasharray": dashed && "4 3",
      });
    }
    case "lines": {
      const { path, x, y, stroke } = shape;
      return element("path", { d: path, transform: `translate(${x} ${y})`, fill: "none", stroke });
    }
    case "text": {
      const { text, x, y, size, colour, bold } = shape;
      return element(
        "text",
        { x, y, fill: colour, "font-size": size, "font-weight": bold && "bold" },
        escapeMarkup(text),
      );
    }
  }
}

/** Looks are set in attributes, as slide programs pass over most style sheets. */
function element(name: string, attributes: Attributes, content = ""): string {
  const pairs = Object.entries(attributes).map(([key, value]) => {
    const text = typeof value === "number" ? String(Number(value.toFixed(1))) : value;
    return text ? ` ${key}="${escapeMarkup(text)}"` : "";
  });
  return `<${name}${pairs.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}
