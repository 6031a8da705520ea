import type { Element } from "./element";
import { Hint } from "./hints";
import { hasWords, LONGEST_TEXT, tidy } from "./text";

const LINE_STARTS = new Set(["div", "p", "h1", "h2", "h3", "h4", "h5", "h6", "ul", "li"]);
const TITLES = new Set(["span", "strong", "b"]);
/** Four words or more, with a capital only at the start of the first few. */
const SENTENCE = /^\s*\p{Lu}\S*(?:\s+[^\s\p{Lu}]\S*){2}\s+\S/u;

/** Gathers the words in a link, which may be a whole card, and picks its label from them. */
export class LinkText {
  /** Its text, cut wherever a block starts. */
  private readonly lines = [""];
  /** The line that its first heading starts. A date or a topic may stand over it. */
  private title: number | undefined;
  /** What an image, an attribute or a hidden text calls it. */
  private name: string;
  /** The element that the latest text stood in. */
  private last: Element | undefined;

  /** How many characters it has been given, but for spaces. */
  private length = 0;

  constructor(attributes: Record<string, string>) {
    this.name = attributes["aria-label"] ?? attributes.title ?? "";
  }

  open({ tag, attributes }: Element): void {
    if (/^h\d$/.test(tag)) this.title ??= this.lines.length;
    if (LINE_STARTS.has(tag)) this.lines.push("");
    else if (tag === "br") this.lines[this.lines.length - 1] += " ";
    else if (tag === "img") this.name ||= attributes.alt ?? "";
  }

  add(text: string, element: Element): void {
    if (element.isUnseen) this.name ||= text;
    else if (this.length < 4 * LONGEST_TEXT && (!element.isDescription || this.length === 0)) {
      const line = this.lines[this.lines.length - 1];
      if (line.length > 4 * LONGEST_TEXT) return;
      // A label that rolls over when it is pointed at has its words twice.
      if (element !== this.last && text.trim().length > 2 && text.trim() === line.trim()) return;
      this.length += text.trim().length;
      // Styles can make any element a line. Its sentence then starts with no space before it.
      const startsLine =
        element !== this.last &&
        (this.isAfterTitle(element, text) ||
          (/\p{Ll}$/u.test(line.slice(-1)) && /^\p{Lu}\S* \S/u.test(text)));
      if (startsLine) this.lines.push(text);
      else this.lines[this.lines.length - 1] += text;
      if (text.trim()) this.last = element;
    }
  }

  /** Whether text stands beside the link's title and describes it: that is named as a title, or this is a sentence. */
  private isAfterTitle({ tag, parent }: Element, text: string): boolean {
    const { last } = this;
    const follows = tag === "span" && parent === last;
    if (!last || !(follows || (parent === last.parent && TITLES.has(last.tag)))) return false;
    return (
      (last.tag === "span" && (last.own & Hint.heading) !== 0) ||
      SENTENCE.test(text.slice(0, LONGEST_TEXT))
    );
  }

  /** Its heading or its first line of words, or else its name. */
  read(): { label: string; hasText: boolean } {
    const lines = this.lines.map(tidy);
    // Entries may be numbered.
    const text =
      [...lines.slice(this.title), ...lines].find((line) => /\p{L}|\d{3}/u.test(line)) ??
      lines.find(hasWords);
    return { label: text ?? tidy(this.name), hasText: text !== undefined };
  }
}
