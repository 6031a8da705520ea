import type { Element } from "./element";
import { Hint } from "./hints";
import { labelNamesOf, mayOpen, namesOf, pointersOf } from "./panel-names";
import { itemOf, type Part } from "./parts";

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
  /** The number of that item, or else of its parent. */
  box: number;
  /** The number of the element that holds it and its neighbours. */
  holder: number;
  /** The same for the openers at one depth of a menu, each of which may be in a box of its own. */
  row: string;
  /** It says outright that it opens something, so its panel needs no menu's name. */
  isExplicit: boolean;
  panel?: Panel;
}

const IN_MENU = Hint.header | Hint.nav;
const NO_PANEL = /^(?:a|button|li)$/;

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
  private readonly widths = new Map<string, number>();
  /** The elements that have a sub-menu in place, and need no other. */
  private readonly served = new Set<number>();
  private last: Opener | undefined;

  /** Notes an element with one label, if it may open a panel. `around` has the open elements, outermost first. */
  addOpener(element: Element, part: Part, around: Element[]): void {
    if (!(element.hints & IN_MENU) || element.hints & Hint.footer || !mayOpen(element, part))
      return;
    const { number, attributes } = element;
    const place = around.findLastIndex(({ tag }) => tag === "li");
    const item = place >= Math.max(1, around.length - 3) ? around[place] : undefined;
    const isWrapped = !item && (around[around.length - 1].own & Hint.entry) !== 0;
    const holder = around[item ? place - 1 : around.length - (isWrapped ? 2 : 1)].number;
    const row = `${element.landmark} ${item ? place : around.length}`;
    const isExplicit = "aria-controls" in attributes || "aria-haspopup" in attributes;
    const entry = isWrapped ? around[around.length - 1] : item;
    const box = (item ?? around[around.length - 1]).number;
    const opener: Opener = { number, item, entry, box, holder, row, isExplicit };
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
    names.push(...labelNamesOf(part));
    if (attributes.id) names.push(`by ${attributes.id}`);
    for (const name of names) if (!this.byName.has(name)) this.byName.set(name, opener);
  }

  /** Notes an element that may be a panel, and returns whether it is sure to be a dropdown of a row of entries. */
  open(element: Element, around: Element[]): boolean {
    const opener = this.openerOf(element, around);
    if (opener) this.opening.set(element.number, opener);
    return opener !== undefined && this.isWide(opener.row) && !(element.hints & Hint.mobile);
  }

  private openerOf(element: Element, around: Element[]): Opener | undefined {
    if (this.byName.size === 0 || NO_PANEL.test(element.tag)) return undefined;
    const opener = namesOf(element)
      .map((name) => this.byName.get(name))
      .find((one) => one && !one.panel && !this.served.has(one.box));
    if (!opener) return undefined;
    // Sites give several buttons one id. A panel in another button's entry is that button's.
    const entry = this.last?.entry;
    if (entry && entry !== opener.entry && element.parent === entry) return undefined;
    const isBeside = opener.item
      ? around.includes(opener.item)
      : opener === this.last && around.some(({ number }) => number === opener.holder);
    // A link to a part of the page's text names an id too.
    const isMenu = (element.hints & IN_MENU) !== 0 || (element.own & Hint.submenu) !== 0;
    const isPanel = !isBeside && (isMenu || opener.isExplicit) && !(element.hints & Hint.content);
    return isPanel ? opener : undefined;
  }

  close({ tag, number, own, attributes: { id }, parent }: Element, part: Part | undefined): void {
    if (part && hasSubMenu(part.asEntry ?? part)) this.served.add(number);
    const opener = this.opening.get(number);
    const isLoose = own & Hint.submenu && !parent?.isInEntry && !NO_PANEL.test(tag);
    if (!opener && id && isLoose && part?.blocks.length)
      this.unclaimed.set(`id ${id}`, { number, part });
    if (!opener || opener.panel || !part) return;
    opener.panel = { number, part, hasTabs: (this.paired.at(-1)?.number ?? 0) > number };
    this.paired.push(opener);
  }

  /** By their openers' numbers. The only button of a row opens the whole menu, unless it is an entry with a dropdown. */
  found(): Map<number, Panel> {
    const counts = new Map<string, number>();
    for (const { row } of this.paired) counts.set(row, (counts.get(row) ?? 0) + 1);
    return new Map(
      this.paired.flatMap(({ number, row, panel }) =>
        panel?.part.blocks.length && ((counts.get(row) ?? 0) > 1 || this.isDropdown(panel, row))
          ? [[number, panel] as const]
          : [],
      ),
    );
  }

  private isDropdown({ part: { own, blocks } }: Panel, row: string): boolean {
    return (own & Hint.submenu) !== 0 && !(blocks[0].hints & Hint.mobile) && this.isWide(row);
  }

  private isWide(row: string): boolean {
    return (this.widths.get(row) ?? 0) > 2;
  }
}

function hasSubMenu(part: Part): boolean {
  return part.isSingle && itemOf(part).children.length > 0;
}
