import { isIn, type Element } from "./element";
import { Hint } from "./hints";

/** An entry of a menu as a page has it. One with no address is a heading. */
export interface Item {
  label: string;
  address?: string;
  children: Item[];
  /** If it stands in a dropdown, its children show at once, under it as their title. */
  isColumn?: boolean;
  /** Why it heads its children. Each finishes the sentence "It …". */
  why?: string[];
}

/** Entries that stand side by side. */
export interface Block {
  items: Item[];
  /** Those of the elements around it. */
  hints: number;
  /** The number of the outermost element around it that is named as navigation, or 0. */
  landmark: number;
  /** How many characters of text the page has before it. */
  offset: number;
  /** The element that has its entries. */
  holder: Element;
  /** Links that lead nowhere stood among them. */
  isPartial?: boolean;
  /** In a dropdown, how its first link is styled, if all the others are styled in one other way. */
  lead?: string;
}

/** What one element comes to. */
export interface Part {
  blocks: Block[];
  /** The hints of the element, and of those in it that hold all that it does. */
  own: number;
  /** It is one entry, or one line of text, and not a list that happens to have one. */
  isSingle: boolean;
  /** It is running text, or a rule, which parts what is before it from what is after. */
  isBreak?: boolean;
  isRule?: boolean;
  /** It is a list element, and nothing more. */
  isList?: boolean;
  /** It links to a part of its own page. */
  isAnchor?: boolean;
  /** It is a link that leads nowhere. */
  isDead?: boolean;
  /** It is a title in a dropdown, and shares its box with a description. */
  hasBlurb?: boolean;
  /** It is a link with no words of its own. */
  isPicture?: boolean;
  /** It is a link and a list. Among other entries, or alone in a list item, it is this one: that link with its sub-menu. */
  asEntry?: Part;
  /** What it was made of, if it is in a dropdown and may be a row of tabs or of their panes. */
  members?: Part[];
}

/** An element's own facts. */
export interface Holder extends Omit<Block, "items"> {
  own: number;
  isList: boolean;
  /** It stands in a list item, as the columns of a dropdown do. */
  isInItem: boolean;
}

/** Running text. */
export const PROSE: Part = { blocks: [], own: 0, isSingle: false, isBreak: true };
/** A line across the page or the menu. */
export const RULE: Part = { ...PROSE, isRule: true };

export const isProse = ({ isBreak, isRule }: Part): boolean => isBreak === true && !isRule;

/** The part that an element with one entry, or one line of text, comes to. */
export function single(item: Item, holder: Element): Part {
  const { hints, landmark, offset, own } = holder;
  return { blocks: [{ items: [item], hints, landmark, offset, holder }], own, isSingle: true };
}

export function isMenu(part: Part): boolean {
  if (part.blocks.length === 0) return false;
  if (!part.isSingle) return true;
  const { address, children } = itemOf(part);
  return children.length > 0 || (address !== undefined && (part.own & Hint.submenu) !== 0);
}

/** Whether it may open a dropdown. A site's name, which leads home, does not. */
export function isLabel(part: Part): boolean {
  if (!part.isSingle || part.isPicture) return false;
  return itemOf(part).children.length === 0 && !leadsHome(part);
}

export function leadsHome(part: Part): boolean {
  return /^\w+:\/\/[^/]*\/(?:(?:index|home)\.\w+)?$/.test(itemOf(part).address ?? "");
}

/** Whether it is a line such as "01" or "2.". A year is more than that. */
export function isNumber(part: Part): boolean {
  return !isLink(part) && /^\W?\d{1,2}\W{0,2}$/.test(itemOf(part).label);
}

export function hasLinks({ address, children }: Item): boolean {
  return address !== undefined || children.length > 0;
}

export function itemOf({ blocks }: Part): Item {
  return blocks[0].items[0];
}

export function isLink(part: Part): boolean {
  return itemOf(part).address !== undefined;
}

/** Whether a list is a menu of its own, and a link or a line before it is in another box of the page. */
export function isOtherMenu(
  { blocks: [line], own }: Part,
  { blocks }: Part,
  { holder }: Holder,
): boolean {
  return (
    line.holder.parent !== holder &&
    !(own & Hint.toggle) &&
    blocks.some(
      ({ hints, landmark }) =>
        (hints & Hint.navElement && landmark !== line.landmark) ||
        (hints & ~line.hints & Hint.primary && !holder.isInEntry),
    ) &&
    !isIn(holder, "li")
  );
}

/** Whether it is a list item with several entries side by side, which are no list of their own. */
export function isLooseItem({ isSingle, blocks }: Part): boolean {
  return !isSingle && blocks.length === 1 && blocks[0].holder.tag === "li";
}

/** Whether it is a linked picture outside any list, as a logo is. */
export function isEmblem({ isPicture }: Part, { holder }: Holder): boolean {
  return isPicture === true && !isIn(holder, "li");
}
