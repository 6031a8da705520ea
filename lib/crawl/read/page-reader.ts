import { createHash } from "node:crypto";
import { hasTag, type Element } from "./element";
import { FactReader, type PageFacts } from "./facts";
import { Hint, isBar, isSearchBox, namingOf, OWN_HINTS } from "./hints";
import { LinkText } from "./link-text";
import { asCurrent, hasLinks, nest, withPanel, type Block, type Item, type Part } from "./nesting";
import { Panels, type Panel } from "./panels";
import {
  FEWEST_LINKS,
  MOST_REPEATS,
  placed,
  type Followed,
  type Progress,
  type Repeat,
} from "./repeats";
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
  /** The same for two pages with the same text. */
  fingerprint: string;
  hasScripts: boolean;
  /** It had too many links or nested elements to read to the end. */
  isCutShort: boolean;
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
  /** Where it starts, if it may be an entry that other pages repeat. */
  start?: Progress & { index: number };
  /** What it comes to, if that is known from another page. */
  repeated?: Part;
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
/** Elements that say something of their page, wherever they stand. */
const PARTICULAR = new Set(["script", "title", "meta", "link", "base"]);
/** An address that does not depend on the page that it stands on. */
const SAME_EVERYWHERE = /^(?:\/|[a-z][a-z\d+.-]*:|#$)/i;
/** An anchor, or a script under any name, such as "js:;". */
const LEADS_NOWHERE = /^\s*(?:#|javascript:|[a-z]+:(?:;|void\b|$))/i;
/** The attributes of a link that opens something, whatever anchor it names. */
const OPENS = ["aria-controls", "aria-expanded", "aria-haspopup", "data-toggle", "data-bs-toggle"];
const NAVIGATION = Hint.header | Hint.nav | Hint.sidebar | Hint.footer;

/** Folds a page into lists of links, as its tags and text go by. */
export class PageReader {
  private readonly facts: FactReader;
  private readonly followed: Followed[] = [];
  private readonly texts: string[] = [];
  /** The entries that another page may repeat. None is inside another. */
  private readonly entries: (Omit<Repeat, "html" | "followed" | "text"> & {
    from: number;
    to: number;
  })[] = [];
  private particulars = 0;
  private readonly stack: Frame[];
  private readonly wrappers = new Wrappers();
  private readonly panels = new Panels();
  /** The panels that go under their openers. */
  private readonly moved: Set<number>;
  elements = 0;
  linkCount = 0;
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
    this.moved = new Set([...(known?.panels.values() ?? [])].map(({ number }) => number));
    const naming = { hints: 0, own: 0, isUnseen: false, isDescription: false };
    const root = { tag: "", number: 0, attributes: {}, named: 0, linksBefore: 0, ...naming };
    this.stack = [
      { ...root, landmark: 0, offset: 0, parts: [], text: "", letters: 0, isInEntry: false },
    ];
  }

  /** `index` is where its tag starts in the HTML. */
  open(tag: string, attributes: Record<string, string>, index: number): void {
    if (PARTICULAR.has(tag) && (this.skipped === 0 || tag === "script")) this.particulars++;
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
    const isInEntry =
      parent.isInEntry ||
      ((hints & (Hint.entry | Hint.submenu)) !== 0 && (parent.hints & Hint.nav) !== 0);
    // Outside the menus, columns are only the page's layout.
    const unheeded =
      (isInner ? Hint.header : 0) | (parent.isInEntry || tag === "li" ? 0 : Hint.columns);
    const inherited = (around | (hints & ~OWN_HINTS & ~unheeded)) & ~(isHeader ? Hint.footer : 0);
    // What an entry starts with is its label, even if it is styled as a subtitle.
    const startsEntry = !this.link && (parent.own & Hint.entry) !== 0 && parent.parts.length === 0;
    const frame: Frame = {
      tag,
      number,
      attributes,
      parent,
      isInEntry,
      start:
        hints & Hint.entry && parent.landmark && !this.link
          ? { ...this.progress, index }
          : undefined,
      named: hints,
      linksBefore: this.linkCount,
      hints: inherited,
      own: hints & OWN_HINTS,
      landmark: parent.landmark || (hints & Hint.nav ? ++this.landmarks : 0),
      offset: this.length,
      isUnseen:
        parent.isUnseen ||
        isSearchBox(tag, attributes) ||
        (tag === "button" && attributes.type !== "button" && hasTag(this.stack, "form")) ||
        (isUnseen && !LISTS.has(tag) && tag !== "nav" && tag !== "div"),
      isDescription:
        (isDescription && !startsEntry) || (parent.isDescription && this.link !== undefined),
      parts: [],
      text: "",
      letters: 0,
    };
    if (hints & Hint.current) this.particulars++;
    if (!this.known) this.panels.open(frame, this.stack);
    this.noteLink(frame);
    this.facts.open(frame, this.stack);
    this.stack.push(frame);
  }

  addText(text: string): void {
    const frame = this.top;
    if (this.skipped > 0) return;
    this.texts.push(text);
    if (!frame.isUnseen) this.facts.addText(text);
    if (frame.tag === "title") return;
    if (this.link) this.link.text.add(text, frame);
    else if (!frame.isUnseen) frame.text += text;
  }

  /** `index` is where its end tag ends in the HTML, if it has one. */
  close(tag: string, index: number | undefined): void {
    if (this.skipped > 0) {
      this.skipped--;
      return;
    }
    const frame = this.stack.length > 1 ? this.stack.pop() : undefined;
    if (!frame) return;
    this.facts.close(frame);
    if (this.link && this.link.frame !== frame) return;
    const part =
      frame.repeated ??
      (this.link ? this.closeLink(this.link) : tag === "hr" ? BREAK : this.partOf(frame));
    if (part?.isSingle && index !== undefined) this.noteEntry(frame, part, index);
    if (!this.known) this.survey(frame, part);
    if (!part || this.moved.has(frame.number)) return;
    const panel = this.known?.panels.get(frame.number);
    this.top.parts.push(panel ? withPanel(part, panel.part) : part);
  }

  /** Takes the element that has just opened for one that is known. False if it stands in other surroundings. */
  replay({ context, start, end, part, followed, text }: Repeat): boolean {
    const frame = this.top;
    if (!frame.start || this.skipped > 0 || context !== this.contextOf(frame)) return false;
    frame.repeated = placed(part, this.length - start.length, frame.landmark);
    this.elements += end.elements - start.elements;
    this.length += end.length - start.length;
    this.linkCount += end.linkCount - start.linkCount;
    for (const link of followed) this.followed.push(link);
    this.texts.push(text);
    return true;
  }

  repeatsIn(html: string): Repeat[] {
    return this.entries.slice(0, MOST_REPEATS).map(({ from, to, ...entry }) => ({
      ...entry,
      html: html.slice(from, to),
      followed: this.followed.slice(entry.start.followed, entry.end.followed),
      text: this.texts.slice(entry.start.texts, entry.end.texts).join(""),
    }));
  }

  hindsight(): Hindsight {
    return { wrappers: this.wrappers.found(this.extent), panels: this.panels.found() };
  }

  finish(): Omit<ReadPage, "isCutShort"> {
    const blocks = this.partOf(this.stack[0])?.blocks ?? [];
    const { length, hasScripts } = this;
    const [links, menuLinks] = [new Set<string>(), new Set<string>()];
    for (const [address, isInMenu] of this.followed) {
      links.add(address);
      if (isInMenu) menuLinks.add(address);
    }
    return {
      ...this.facts.page,
      length,
      hasScripts,
      fingerprint: createHash("sha1").update(this.texts.join("")).digest("base64"),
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

  private get progress(): Progress {
    const { elements, length, linkCount, particulars, followed, texts } = this;
    return {
      elements,
      length,
      linkCount,
      particulars,
      followed: followed.length,
      texts: texts.length,
    };
  }

  private contextOf(frame: Frame): string {
    let context = this.facts.baseOrigin;
    for (let one: Element | undefined = frame; one; one = one.parent)
      context += ` ${one.tag},${one.hints},${one.own},${one.isUnseen}`;
    return context;
  }

  private noteEntry(frame: Frame, part: Part, to: number): void {
    const { start } = frame;
    if (start?.particulars !== this.particulars || this.linkCount - start.linkCount < FEWEST_LINKS)
      return;
    while ((this.entries.at(-1)?.from ?? -1) > start.index) this.entries.pop();
    const context = this.contextOf(frame);
    this.entries.push({ from: start.index, to, context, start, end: this.progress, part });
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
    if (href !== undefined && !SAME_EVERYWHERE.test(href)) this.particulars++;
    if (link) {
      link.text.open(frame);
      link.frame.hints |= frame.hints & Hint.logo;
      link.frame.own |= frame.own & Hint.heading & (/^(?:h\d|strong|b)$/.test(tag) ? ~0 : 0);
    } else if (tag === "a") this.link = { frame, href, text: new LinkText(attributes) };
    if (tag === "area" || tag === "frame") {
      this.linkCount++;
      this.follow(this.facts.resolve(href ?? attributes.src), frame);
    }
  }

  private closeLink({ frame, href, text }: OpenLink): Part | undefined {
    this.link = undefined;
    this.linkCount++;
    const { label, hasText } = text.read();
    this.length += label.length;
    // A link to an anchor of the same page, or to a script, may still open a sub-menu.
    const isDead =
      !href?.trim() || (LEADS_NOWHERE.test(href) && !this.isAnchorInDropdown(href, frame));
    const address = isDead ? undefined : this.facts.resolve(href);
    this.follow(address, frame);

    // A bare number in a header counts what is in a cart.
    const isCount = /^\d{1,2}$/.test(label) && (frame.hints & Hint.header) !== 0;
    const isIcon = !hasText && !this.isOnSite(address);
    const isLogo =
      (frame.hints & Hint.logo) !== 0 &&
      (!hasText || !(frame.hints & Hint.nav) || !this.isInItem());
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

  /** Elsewhere a link to a part of its own page is a table of contents, or opens something. */
  private isAnchorInDropdown(href: string, { hints, attributes }: Frame): boolean {
    if (!/^#\p{L}./u.test(href) || !isBar(hints) || OPENS.some((name) => name in attributes))
      return false;
    const items = this.stack.filter(({ tag }) => tag === "li");
    return (
      items.length > 1 || this.stack.some((one) => one.own & Hint.submenu && one.parent?.isInEntry)
    );
  }

  private isOnSite(address: string | undefined): boolean {
    return address?.startsWith(this.facts.origin) ?? false;
  }

  private isInItem(): boolean {
    return hasTag(this.stack.slice(-3), "li");
  }

  private follow(address: string | undefined, { hints }: Frame): void {
    if (address === undefined) return;
    const end = address.indexOf("#");
    const target = end < 0 ? address : address.slice(0, end);
    this.followed.push([target, (hints & NAVIGATION) !== 0 && !(hints & Hint.feed)]);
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
    const part = nest(entries, { own, hints, landmark, offset, isList, isInItem, holder: frame });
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

function single(item: Item, frame: Frame): Part {
  const { hints, landmark, offset, own } = frame;
  return {
    blocks: [{ items: [item], hints, landmark, offset, holder: frame }],
    own,
    isSingle: true,
  };
}
