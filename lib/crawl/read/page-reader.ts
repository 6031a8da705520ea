import type { Element } from "./element";
import { FactReader, type PageFacts } from "./facts";
import { fingerprintsOf } from "./fingerprints";
import { flush, fold, type Contents } from "./fold";
import { Hint, namingOf, NAVIGATION } from "./hints";
import { Link } from "./link";
import { withPanel } from "./nesting";
import { Panels, type Panel } from "./panels";
import { RULE, hasLinks, isLabel, type Block, type Part } from "./parts";
import {
  FEWEST_LINKS,
  MOST_REPEATS,
  placed,
  type Followed,
  type Progress,
  type Repeat,
} from "./repeats";
import { inSurroundings } from "./surroundings";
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
  /** The same for two pages whose texts differ only in naming their own paths. */
  pathlessFingerprint: string;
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

interface Frame extends Contents {
  /** What its tag and names say. */
  named: number;
  /** How many links the page has before it. */
  linksBefore: number;
  /** Where it starts, if it may be an entry that other pages repeat. */
  start?: Progress & { index: number };
  /** What it comes to, if that is known from another page. */
  repeated?: Part;
}

const UNREAD = new Set(["script", "style", "svg", "template", "select", "textarea", "iframe"]);
/** Deeper elements are passed over with all that is in them, which bounds the work on a hostile page. */
const MOST_LEVELS = 200;
/** Elements that say something of their page, wherever they stand. */
const PARTICULAR = new Set(["script", "title", "meta", "link", "base"]);
/** An address that does not depend on the page that it stands on. */
const SAME_EVERYWHERE = /^(?:\/|[a-z][a-z\d+.-]*:|#$)/i;

/** Keeps track of a page's open elements as its tags and text go by, and folds each as it closes. */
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
  /** The panels that go under their openers, by their own numbers. */
  private readonly moved: Map<number, Panel>;
  elements = 0;
  linkCount = 0;
  private length = 0;
  private hasScripts = false;
  private link: Link | undefined;
  /** How many open elements are being passed over. */
  private skipped = 0;
  private landmarks = 0;

  constructor(
    url: string,
    private readonly known?: Hindsight,
  ) {
    this.facts = new FactReader(url);
    this.moved = new Map([...(known?.panels.values() ?? [])].map((one) => [one.number, one]));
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
    if (tag === "a" && this.link) this.cutLink(this.link);
    const parent = this.top;
    const number = ++this.elements;
    const naming = this.known?.wrappers.has(number)
      ? namingOf("div", {})
      : namingOf(tag, attributes);
    if (!this.link && tag !== "br") this.length += flush(parent);
    const { hints } = naming;
    const [isInLink, isFirst] = [this.link !== undefined, parent.parts.length === 0];
    const label = parent.parts.length === 1 ? parent.parts.find(isLabel) : undefined;
    const is = inSurroundings({ tag, attributes, parent, naming, isInLink, isFirst, label });
    const frame: Frame = {
      tag,
      number,
      attributes,
      parent,
      hints: is.hints,
      own: is.own,
      isInEntry: is.isInEntry,
      isUnseen: is.isUnseen,
      isDescription: is.isDescription,
      start:
        hints & Hint.entry && parent.landmark && !isInLink
          ? { ...this.progress, index }
          : undefined,
      named: hints,
      linksBefore: this.linkCount,
      landmark: parent.landmark || (hints & Hint.nav ? ++this.landmarks : 0),
      offset: this.length,
      parts: [],
      text: "",
      letters: 0,
    };
    if (hints & Hint.current) this.particulars++;
    if (this.known ? this.moved.has(number) : this.panels.open(frame, this.stack))
      frame.isInEntry = true;
    this.noteLink(frame);
    this.facts.open(frame);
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
    if (this.link && this.link.element !== frame) return;
    const part =
      frame.repeated ??
      (this.link ? this.closeLink(this.link) : tag === "hr" ? RULE : this.partOf(frame));
    if (part?.isSingle && index !== undefined) this.noteEntry(frame, part, index);
    if (!this.known) this.survey(frame, part);
    if (!part) return;
    const [moved, panel] = [this.moved.get(frame.number), this.known?.panels.get(frame.number)];
    // The next pass finds it with its own tabs' panels in place.
    if (moved) moved.part = part.blocks.length > 0 ? part : moved.part;
    else this.top.parts.push(panel ? withPanel(part, panel.part) : part);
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
      ...fingerprintsOf(this.texts.join(""), this.facts.page.url),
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

  /** What must be the same around an entry, for it to read the same. */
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
    if (part?.isSingle) this.panels.addOpener(frame, part, this.stack);
  }

  /** Takes down an element that is a link, or a part of one. */
  private noteLink(frame: Frame): void {
    const { tag, attributes } = frame;
    const { href } = attributes;
    if (href !== undefined && !SAME_EVERYWHERE.test(href)) this.particulars++;
    if (this.link) this.link.open(frame);
    else if (tag === "a") this.link = new Link(frame);
    if (tag === "area" || tag === "frame") {
      this.linkCount++;
      this.follow(this.facts.resolve(href ?? attributes.src), frame);
    }
  }

  private closeLink(link: Link): Part | undefined {
    const { label, address, part } = link.close(this.facts);
    this.link = undefined;
    this.linkCount++;
    this.length += label.length;
    this.follow(address, link.element);
    return part;
  }

  /** A link ends where another starts. It then heads what else its element holds. */
  private cutLink(link: Link): void {
    const frame = this.stack.findLast((one) => one === link.element);
    const part = this.closeLink(link);
    if (!frame || !part) return;
    frame.parts.push(part);
    frame.own |= Hint.entry;
  }

  private follow(address: string | undefined, { hints }: Element): void {
    if (address === undefined) return;
    const end = address.indexOf("#");
    const target = end < 0 ? address : address.slice(0, end);
    this.followed.push([target, (hints & NAVIGATION) !== 0 && !(hints & Hint.feed)]);
  }

  private partOf(frame: Frame): Part | undefined {
    this.length += flush(frame);
    return fold(frame, this.facts.page.url);
  }
}
