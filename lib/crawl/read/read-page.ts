import { Parser } from "htmlparser2";
import { hasTag, type Element } from "./element";
import { FactReader, type PageFacts } from "./facts";
import { Hint, isSearchBox, namingOf, OWN_HINTS } from "./hints";
import { LinkText } from "./link-text";
import { asCurrent, hasLinks, nest, withPanel, type Block, type Item, type Part } from "./nesting";
import { Panels, type Panel } from "./panels";
import { hasWords, LONGEST_TEXT, tidy } from "./text";
import { isControl } from "./words";
import { Wrappers, type Extent } from "./wrappers";

/** What a crawl needs of one page. Every address is whole. */
export interface ReadPage extends PageFacts {
  /** Every web address that it links to, once, and without an anchor. */
  links: string[];
  /** Those of them that look like navigation. */
  menuLinks: string[];
  /** Its lists of links, in the page's order. */
  blocks: Block[];
  /** How many characters of text it has. */
  length: number;
  hasScripts: boolean;
}

/** What shows only once the whole page is read. Elements go by their numbers. */
interface Hindsight {
  wrappers: Set<number>;
  /** By their openers. */
  panels: Map<number, Panel>;
}

interface Frame extends Element {
  /** What its tag and names say. */
  named: number;
  /** How many links the page has before it. */
  linksBefore: number;
  landmark: number;
  offset: number;
  parts: Part[];
  /** Text that stands in it directly, and is not yet a part. */
  text: string;
  /** How many letters stand directly in it, outside its links. */
  letters: number;
}

interface OpenLink {
  frame: Frame;
  href: string | undefined;
  text: LinkText;
}

const UNREAD = new Set(["script", "style", "svg", "template", "select", "textarea", "iframe"]);
const LISTS = new Set(["ul", "ol", "menu", "dl"]);
/** Longer text is a sentence, and heads no menu. */
const LONGEST_HEADING = 48;
/** Links among this many letters of text are part of a sentence. */
const PROSE_LETTERS = 40;
/** Deeper elements are read as if they were not there, which bounds the work on a hostile page. */
const MOST_LEVELS = 200;
const BREAK: Part = { blocks: [], own: 0, isSingle: false, isBreak: true };
const NAVIGATION = Hint.header | Hint.nav | Hint.sidebar | Hint.footer;

/**
 * Reads a page's HTML in one pass, or in two if it has a misnamed wrapper or panels that stand apart.
 * It runs no script and requests nothing.
 */
export function readPage(html: string, url: string): ReadPage {
  const first = read(html, new PageReader(url));
  const hindsight = first.hindsight();
  const isFinal = hindsight.wrappers.size === 0 && hindsight.panels.size === 0;
  return (isFinal ? first : read(html, new PageReader(url, hindsight))).finish();
}

function read(html: string, reader: PageReader): PageReader {
  new Parser({
    onopentag: (tag, attributes) => reader.open(tag, attributes),
    ontext: (text) => reader.addText(text),
    onclosetag: (tag) => reader.close(tag),
  }).end(html);
  return reader;
}

class PageReader {
  private readonly facts: FactReader;
  private readonly links = new Set<string>();
  private readonly menuLinks = new Set<string>();
  private readonly stack: Frame[];
  private readonly wrappers = new Wrappers();
  private readonly panels = new Panels();
  /** The panels that have been put under their openers. */
  private readonly moved = new Set<number>();
  private elements = 0;
  private linkCount = 0;
  private length = 0;
  private hasScripts = false;
  private link: OpenLink | undefined;
  /** How many open elements are being passed over. */
  private skipped = 0;
  private landmarks = 0;

  constructor(
    url: string,
    private readonly known?: Hindsight,
  ) {
    this.facts = new FactReader(url);
    const naming = { hints: 0, own: 0, isUnseen: false, isDescription: false };
    const root = { tag: "", number: 0, attributes: {}, named: 0, linksBefore: 0, ...naming };
    this.stack = [{ ...root, landmark: 0, offset: 0, parts: [], text: "", letters: 0 }];
  }

  open(tag: string, attributes: Record<string, string>): void {
    if (tag === "script") this.hasScripts = true;
    if (this.skipped > 0 || UNREAD.has(tag) || this.stack.length > MOST_LEVELS) {
      this.skipped++;
      return;
    }
    const parent = this.top;
    const number = ++this.elements;
    const { hints, isUnseen, isDescription } = this.known?.wrappers.has(number)
      ? namingOf("div", {})
      : namingOf(tag, attributes);
    if (!this.link && tag !== "br") this.flush(parent);
    // A header or footer within an article is that article's.
    const isInner = (parent.hints & Hint.content) !== 0 && !(hints & Hint.nav);
    // A wrapper around the whole page may have any name, which says nothing of the content in it.
    const around = tag === "main" || attributes.role === "main" ? 0 : parent.hints;
    // Nor is the page's header a footer, whatever it or a wrapper is called.
    const isHeader = tag === "header" && !hasTag(this.stack, "footer");
    const inherited =
      (around | (hints & ~OWN_HINTS & ~(isInner ? Hint.header : 0))) &
      ~(isHeader ? Hint.footer : 0);
    // What an entry starts with is its label, even if it is styled as a subtitle.
    const startsEntry = !this.link && (parent.own & Hint.entry) !== 0 && parent.parts.length === 0;
    const frame: Frame = {
      tag,
      number,
      attributes,
      named: hints,
      linksBefore: this.linkCount,
      hints: inherited,
      own: hints & OWN_HINTS,
      landmark: parent.landmark || (hints & Hint.nav ? ++this.landmarks : 0),
      offset: this.length,
      isUnseen:
        parent.isUnseen ||
        isSearchBox(tag, attributes) ||
        (isUnseen && !LISTS.has(tag) && tag !== "nav" && tag !== "div"),
      isDescription:
        (isDescription && !startsEntry) || (parent.isDescription && this.link !== undefined),
      parts: [],
      text: "",
      letters: 0,
    };
    if (!this.known) this.panels.open(frame, this.stack);
    this.noteLink(frame);
    this.facts.open(frame, this.stack);
    this.stack.push(frame);
  }

  addText(text: string): void {
    const frame = this.top;
    if (this.skipped > 0) return;
    if (!frame.isUnseen) this.facts.addText(text);
    if (frame.tag === "title") return;
    if (this.link) this.link.text.add(text, frame);
    else if (!frame.isUnseen) frame.text += text;
  }

  close(tag: string): void {
    if (this.skipped > 0) {
      this.skipped--;
      return;
    }
    const frame = this.stack.length > 1 ? this.stack.pop() : undefined;
    if (!frame) return;
    this.facts.close(frame);
    if (this.link && this.link.frame !== frame) return;
    const part = this.link ? this.closeLink(this.link) : tag === "hr" ? BREAK : this.partOf(frame);
    if (!this.known) this.survey(frame, part);
    if (!part || this.moved.has(frame.number)) return;
    const panel = this.known?.panels.get(frame.number);
    if (panel) this.moved.add(panel.number);
    this.top.parts.push(panel ? withPanel(part, panel.part) : part);
  }

  hindsight(): Hindsight {
    return { wrappers: this.wrappers.found(this.extent), panels: this.panels.found() };
  }

  finish(): ReadPage {
    const blocks = this.partOf(this.stack[0])?.blocks ?? [];
    const { links, menuLinks, length, hasScripts } = this;
    return {
      ...this.facts.page,
      length,
      hasScripts,
      links: [...links],
      menuLinks: [...menuLinks],
      blocks: blocks.filter(({ items }) => items.some(hasLinks)),
    };
  }

  private get top(): Frame {
    return this.stack[this.stack.length - 1];
  }

  private get extent(): Extent {
    return { length: this.length, links: this.linkCount };
  }

  /** Takes down what a second pass would need of an element that has just closed. */
  private survey(frame: Frame, part: Part | undefined): void {
    const { tag, number, named, offset, linksBefore } = frame;
    this.wrappers.close(number, tag, named, { length: offset, links: linksBefore }, this.extent);
    this.panels.close(frame, part);
    if (part?.isSingle && /^(?:a|button|label)$/.test(tag))
      this.panels.addOpener(frame, this.stack);
  }

  /** Takes down an element that is a link, or a part of one. */
  private noteLink(frame: Frame): void {
    const { link } = this;
    const { tag, attributes } = frame;
    const { href } = attributes;
    if (link) {
      link.text.open(frame);
      link.frame.hints |= frame.hints & Hint.logo;
      link.frame.own |= frame.own & Hint.heading & (/^(?:h\d|strong|b)$/.test(tag) ? ~0 : 0);
    } else if (tag === "a") this.link = { frame, href, text: new LinkText(attributes) };
    if (tag === "area" || tag === "frame")
      this.follow(this.facts.resolve(href ?? attributes.src), frame);
  }

  private closeLink({ frame, href, text }: OpenLink): Part | undefined {
    this.link = undefined;
    this.linkCount++;
    const { label, hasText } = text.read();
    this.length += label.length;
    // A link to an anchor of the same page, or to a script, may still open a sub-menu.
    const isDead = !href?.trim() || /^\s*(?:#|javascript:)/i.test(href);
    const address = isDead ? undefined : this.facts.resolve(href);
    this.follow(address, frame);

    // A bare number in a header counts what is in a cart.
    const isCount = /^\d{1,2}$/.test(label) && (frame.hints & Hint.header) !== 0;
    const isIcon = !hasText && !this.isOnSite(address);
    const isLogo =
      (frame.hints & Hint.logo) !== 0 &&
      (!hasText || !(frame.hints & Hint.nav) || !this.isInEntry());
    if (
      !hasWords(label) ||
      isIcon ||
      isCount ||
      isLogo ||
      frame.isUnseen ||
      isControl(label, href ?? "") ||
      (!isDead && !address)
    )
      return undefined;
    if (frame.hints & Hint.noise && !this.isOnSite(address)) return undefined;
    // An empty address is the page's own.
    if (href === "") frame.own |= Hint.current;
    const isAnchor = isDead && /^#./.test(href ?? "");
    return { ...single({ label, address, children: [] }, frame), isAnchor };
  }

  private isOnSite(address: string | undefined): boolean {
    return address?.startsWith(new URL(this.facts.page.url).origin) ?? false;
  }

  private isInEntry(): boolean {
    return hasTag(this.stack.slice(-3), "li");
  }

  private follow(address: string | undefined, { hints }: Frame): void {
    if (address === undefined) return;
    const end = address.indexOf("#");
    const target = end < 0 ? address : address.slice(0, end);
    this.links.add(target);
    if (hints & NAVIGATION && !(hints & Hint.feed)) this.menuLinks.add(target);
  }

  /** Makes a part of the text that has gathered in an element. */
  private flush(frame: Frame): void {
    if (frame.text === "") return;
    const label = tidy(frame.text);
    this.length += frame.text.length > LONGEST_TEXT ? frame.text.trim().length : label.length;
    frame.text = "";
    if (!hasWords(label)) return;
    frame.letters += label.length;
    const isLine =
      label.length <= LONGEST_HEADING && !frame.isDescription && !(frame.hints & Hint.noise);
    frame.parts.push(isLine ? single({ label, children: [] }, frame) : BREAK);
  }

  private partOf(frame: Frame): Part | undefined {
    this.flush(frame);
    const { parts, tag, letters, own, hints, landmark, offset } = frame;
    if (parts.length === 0) return undefined;
    const isProse =
      letters >= PROSE_LETTERS && parts.every((part) => part.isSingle || part.isBreak);
    // A copyright line may end in the footer's links, and a menu's entry may have a description.
    if (isProse && !(hints & Hint.footer) && !(tag === "li" && hints & Hint.nav)) return BREAK;
    // There a link that starts in lower case goes on with a sentence.
    const entries = isProse
      ? parts.filter(({ blocks }) => !/^\p{Ll}\S* /u.test(blocks.at(0)?.items[0].label ?? ""))
      : parts;
    const isList = LISTS.has(tag);
    const isInItem = parts.length > 2 && hasTag(this.stack, "li");
    const part = nest(entries, { own, hints, landmark, offset, isList, isInItem });
    const whole = part.blocks.length > 0 ? part : lineOf(parts, frame);
    return tag === "li" && hints & NAVIGATION ? asCurrent(whole, this.facts.page.url) : whole;
  }
}

/** An element with no link in it is its first line of text, such as a button's words. */
function lineOf(parts: Part[], frame: Frame): Part {
  const lines = parts.filter(({ isSingle }) => isSingle);
  const isLine =
    lines.length > 0 &&
    (lines.length === parts.length || (frame.own & (Hint.heading | Hint.current)) !== 0);
  return isLine && lines.length <= 2 ? { ...lines[0], own: lines[0].own | frame.own } : BREAK;
}

function single(item: Item, { hints, landmark, offset, own }: Frame): Part {
  return { blocks: [{ items: [item], hints, landmark, offset }], own, isSingle: true };
}
