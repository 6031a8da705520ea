import { decodeHTMLStrict } from "entities";
import { SaxesParser } from "saxes";
import { MAX_PAGES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { formatNumber } from "@/lib/plan/words";
import { countOccurrences } from "./lines";

const MOST_NESTING = 64;
/** Twenty for each page of the largest site. Each costs far more time and memory than its byte. */
const MOST_AMPERSANDS = 20 * MAX_PAGES;
const HEAD_LENGTH = 100_000;
/** An ampersand that starts none of XML's own entities, as in a query string that nobody escaped, or in &eacute;. */
const BARE_AMPERSAND =
  /<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});)(?:\w{2,32};)?/g;

export interface XmlElement {
  /** In lower case, with its prefix. */
  name: string;
  /** The root's is 0. */
  depth: number;
  /** Its own text, trimmed. */
  text: string;
  line: number;
  attributes: Record<string, string | undefined>;
}

/** The name of the root element, without its prefix, if the text is XML or HTML. */
export function rootElementOf(text: string): string | undefined {
  if (!/^\s*</.test(text)) return undefined;
  const head = text
    .trimStart()
    .slice(0, HEAD_LENGTH)
    .replace(/<!--[^]*?(?:-->|$)/g, "");
  // Markdown may start with a comment too.
  if (!/^\s*</.test(head)) return undefined;
  const root = /<(?:[\w.-]+:)?([a-z][\w.-]*)[\s/>]/i.exec(head);
  return root?.[1].toLowerCase();
}

/** Calls back as each element closes. It reads no DTD, and so expands and fetches nothing. */
export function readElements(text: string, onElement: (element: XmlElement) => void): void {
  if (countOccurrences(text, "&") > MOST_AMPERSANDS) {
    throw new InputError(
      `It has more than ${formatNumber(MOST_AMPERSANDS)} ampersands, which no sitemap needs. Check that it is the right file.`,
    );
  }
  const start = text.indexOf("<");
  const linesBefore = countOccurrences(text.slice(0, start), "\n");
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  const addText = (piece: string): void => {
    const element = open.at(-1);
    if (element && (element.text || piece.trim())) element.text += piece;
  };

  parser.on("doctype", (doctype) => {
    if (!doctype.includes("<!ENTITY")) return;
    throw new InputError(
      "Its DOCTYPE declares entities, which are never expanded. Remove the DOCTYPE, and write the addresses out in full.",
    );
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length === MOST_NESTING) parser.fail("its elements are nested too deeply.");
    const line = parser.line + linesBefore;
    open.push({ name: name.toLowerCase(), depth: open.length, text: "", line, attributes });
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const element = open.pop();
    if (element) onElement({ ...element, text: element.text.trim() });
  });
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, "");
    const advice = cause.startsWith("unclosed")
      ? "It may be cut short: download"
      : "Mend it, or download";
    throw new InputError(
      `Its XML is broken on line ${parser.line + linesBefore} (${cause}). ${advice} it again.`,
    );
  });
  const escaped = text
    .slice(start)
    .replace(BARE_AMPERSAND, (found) =>
      found.startsWith("&")
        ? decodeHTMLStrict(found).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
        : found,
    );
  parser.write(escaped).close();
}
