import type { Element } from "./element";
import { Hint } from "./hints";
import { hasLinks, itemOf, type Part } from "./parts";

/** A sub-menu that stands apart from the link or button that opens it. */
export interface Panel {
  number: number;
  part: Part;
  /** It has tabs, whose own panels stand apart from them. */
  hasTabs?: boolean;
}

interface Opener {
  number: number;
  /** The list item that it is in. */
  item: Element | undefined;
  /** That item, or else the element around it that is named as an entry. */
  entry: Element | undefined;
  /** The number of the element that holds it and its neighbours. */
  row: number;
  /** It says outright that it opens something, so its panel needs no menu's name. */
  isExplicit: boolean;
  panel?: Panel;
}

const IN_MENU = Hint.header | Hint.nav;
const HANDLER = /^on(?:click|mouse)/;
const POINTER = /^(?:aria-(?:controls|owns)|href|for|class|data-.*)$/;
/** A data attribute whose value may pair an opener with its panel, as in data-menu="study". */
const PAIRING = /^data-.*(?:menu|panel|target|drop|mega|nav|tab|content|pane|fly)/;

/**
 * Pairs the links and buttons of a menu with panels elsewhere on the page. One names the other's id,
 * or both have the same value in a data attribute.
 */
export class Panels {
  private readonly byName = new Map<string, Opener>();
  private readonly opening = new Map<number, Opener>();
  private readonly paired: Opener[] = [];
  private readonly items = new Set<Element>();
  /** The panels that no opener has come before, by "id NAME". */
  private readonly unclaimed = new Map<string, Panel>();
  /** How many links and buttons each row has. */
  private readonly widths = new Map<number, number>();
  private last: Opener | undefined;

  /** Notes an element with one label, if it may open a panel. `around` has the open elements, outermost first. */
  addOpener(element: Element, part: Part, around: Element[]): void {
    if (!(element.hints & IN_MENU) || element.hints & Hint.footer || !mayOpen(element, part))
      return;
    const { number, attributes } = element;
    const place = around.findLastIndex(({ tag }) => tag === "li");
    const item = place >= Math.max(1, around.length - 3) ? around[place] : undefined;
    const isWrapped = !item && (around[around.length - 1].own & Hint.entry) !== 0;
    const row = around[item ? place - 1 : around.length - (isWrapped ? 2 : 1)].number;
    const isExplicit = "aria-controls" in attributes || "aria-haspopup" in attributes;
    const entry = isWrapped ? around[around.length - 1] : item;
    const opener: Opener = { number, item, entry, row, isExplicit };
    this.last = opener;
    this.widths.set(row, (this.widths.get(row) ?? 0) + 1);
    const isFirstInItem = item !== undefined && !this.items.has(item);
    if (item) this.items.add(item);
    const names = [
      ...pointersOf(attributes),
      ...(isFirstInItem ? pointersOf(item.attributes) : []),
    ];
    const earlier = names.find((name) => this.unclaimed.has(name));
    if (earlier) {
      opener.panel = this.unclaimed.get(earlier);
      this.unclaimed.delete(earlier);
      this.paired.push(opener);
    }
    if (attributes.id) names.push(`by ${attributes.id}`);
    for (const name of names) if (!this.byName.has(name)) this.byName.set(name, opener);
  }

  open(element: Element, around: Element[]): void {
    if (this.byName.size === 0 || /^(?:a|button|li)$/.test(element.tag)) return;
    const opener = namesOf(element)
      .map((name) => this.byName.get(name))
      .find((one) => one && !one.panel);
    if (!opener) return;
    // Sites give several buttons one id. A panel in another button's entry is that button's.
    const entry = this.last?.entry;
    if (entry && entry !== opener.entry && element.parent === entry) return;
    const isBeside = opener.item
      ? around.includes(opener.item)
      : opener === this.last && around.some(({ number }) => number === opener.row);
    // A link to a part of the page's text names an id too.
    const isMenu = (element.hints & IN_MENU) !== 0 || (element.own & Hint.submenu) !== 0;
    if (!isBeside && (isMenu || opener.isExplicit) && !(element.hints & Hint.content))
      this.opening.set(element.number, opener);
  }

  close({ number, own, attributes: { id }, parent }: Element, part: Part | undefined): void {
    const opener = this.opening.get(number);
    if (!opener && id && own & Hint.submenu && !parent?.isInEntry && part?.blocks.length)
      this.unclaimed.set(`id ${id}`, { number, part });
    if (!opener || opener.panel || !part?.blocks.length) return;
    opener.panel = { number, part, hasTabs: (this.paired.at(-1)?.number ?? 0) > number };
    this.paired.push(opener);
  }

  /** By their openers' numbers. The only button of a row opens the whole menu, unless it is an entry with a dropdown. */
  found(): Map<number, Panel> {
    const counts = new Map<number, number>();
    for (const { row } of this.paired) counts.set(row, (counts.get(row) ?? 0) + 1);
    return new Map(
      this.paired.flatMap(({ number, row, panel }) =>
        panel && ((counts.get(row) ?? 0) > 1 || this.isDropdown(panel, row))
          ? [[number, panel] as const]
          : [],
      ),
    );
  }

  private isDropdown({ part: { own, blocks } }: Panel, row: number): boolean {
    return (
      (own & Hint.submenu) !== 0 &&
      !(blocks[0].hints & Hint.mobile) &&
      (this.widths.get(row) ?? 0) > 2
    );
  }
}

/** Scripts can make a button of any element. */
function mayOpen({ tag, attributes }: Element, part: Part): boolean {
  if (tag === "a" || tag === "button" || tag === "label") return true;
  return (
    !hasLinks(itemOf(part)) &&
    Object.keys(attributes).some(
      (name) => name === "aria-controls" || HANDLER.test(name) || PAIRING.test(name),
    )
  );
}

/** What an opener may call its panel. */
function pointersOf(attributes: Record<string, string>): string[] {
  const names: string[] = [];
  for (const name in attributes) {
    const value = attributes[name];
    // As in onclick="show('study')".
    if (HANDLER.test(name))
      names.push(...(value.match(/(?<=["']#?)[\w-]+/)?.map((id) => `id ${id}`) ?? []));
    if (!value || !POINTER.test(name) || (name === "href" && !value.startsWith("#"))) continue;
    for (const word of value.split(" ", 8)) names.push(`id ${word.replace(/^#/, "")}`);
    if (PAIRING.test(name)) names.push(`data ${value}`);
  }
  return names;
}

/** What a panel answers to. */
function namesOf({ attributes, own }: Element): string[] {
  const names: string[] = [];
  for (const name in attributes) {
    if (name === "id") names.push(`id ${attributes.id}`);
    else if (name === "aria-labelledby") names.push(`by ${attributes[name]}`);
    else if (PAIRING.test(name)) names.push(`data ${attributes[name]}`);
  }
  // A script may make the id "mega-study" or "study-panel" of data-menu="study".
  const [, after, before] =
    /^(?=[^-_]+[-_](.+))(.+)[-_]/.exec(attributes.id?.slice(0, 80) ?? "") ?? [];
  if (after && own & Hint.submenu) names.push(`data ${after}`, `data ${before}`);
  return names;
}
