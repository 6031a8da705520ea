import { escapeUTF8 } from "entities";
import { sitemapExtrasSchema } from "@/lib/plan/sitemap-extras";
import { noteRow, type FileReport } from "../reading/report";
import type { XmlElement } from "../text/xml";

/** An element and all that is in it. */
export interface XmlTree extends XmlElement {
  children: XmlTree[];
}

/** An extension is known by its element's name, since a file may choose any prefix. */
const PREFIXES = new Map([
  ["link", "xhtml"],
  ["image", "image"],
  ["video", "video"],
  ["news", "news"],
]);

/** A page's alternates, images, videos and news as XML. What cannot be kept is reported. */
export function extrasOf(elements: XmlTree[], report: FileReport): string | undefined {
  let extras = "";
  for (const element of elements) {
    const prefix = PREFIXES.get(localName(element));
    if (prefix) extras += toXml(element, prefix);
    else noteRow(report.dropped, element.line, `<${element.name}>`, "Not kept for sitemap.xml.");
  }
  if (!extras) return undefined;
  const { error } = sitemapExtrasSchema.safeParse(extras);
  if (error) noteRow(report.dropped, elements[0].line, extras, error.issues[0].message);
  return error ? undefined : extras;
}

function toXml(element: XmlTree, prefix: string): string {
  const name = `${prefix}:${localName(element)}`;
  const attributes = Object.entries(element.attributes)
    .filter(([key]) => /^(?!xmlns)[a-z_]+$/.test(key))
    .map(([key, value = ""]) => ` ${key}="${escape(value)}"`)
    .join("");
  const content =
    element.children.map((child) => toXml(child, prefix)).join("") || escape(element.text);
  return content ? `<${name}${attributes}>${content}</${name}>` : `<${name}${attributes}/>`;
}

function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1);
}

function escape(text: string): string {
  return escapeUTF8(text.replace(/\s*\p{Cc}[\s\p{Cc}]*/gu, " ")).replaceAll("&apos;", "'");
}
