import type { Element } from "./element";
import { Hint, isBar } from "./hints";
import { FEED_HEADING, NO_HEADING, WAY_OUT } from "./words";

/** An entry of a menu as a page has it. One with no address is a heading. */
export interface Item {
  label: string;
  address?: string;
  children: Item[];
  /** If it stands in a dropdown, its children show at once, under it as their title. */
  isColumn?: boolean;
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
  /** It is a list element, and nothing more. */
  isList?: boolean;
  /** It links to a part of its own page. */
  isAnchor?: boolean;
  /** It is a link and a list. Among other entries, it is this one: that link with its sub-menu. */
  asEntry?: Part;
}

/** An element's own facts. */
interface Holder extends Omit<Block, "items"> {
  own: number;
  isList: boolean;
  /** It stands in a list item, as the columns of a dropdown do. */
  isInItem: boolean;
}

const PAGE_PARTS = Hint.header | Hint.navElement | Hint.footer;

/** Works out which of an element's parts head which others. */
export function nest(given: Part[], frame: Holder): Part {
  const isRow = given.length > 2 && given.every((part) => part.isSingle || part.asEntry);
  const parts = isRow ? given.map((part) => part.asEntry ?? part) : given;
  const joined = frame.own & Hint.entry && !frame.isList ? asOneEntry(parts) : undefined;
  const headed = joined ? [joined] : adopt(parts, frame);
  // A wrapper adds its own hints, and changes nothing else.
  if (headed.length === 1 && !frame.isList)
    return { ...headed[0], own: headed[0].own | frame.own, isList: false };

  const blocks: Block[] = [];
  let run: Block | undefined;
  // A sidebar may be nothing but lists, one for each of its entries.
  const isInPieces =
    (frame.hints & (Hint.nav | Hint.header | Hint.footer)) === Hint.nav &&
    headed.every(({ isList, blocks }) => isList && blocks.length === 1);
  for (const part of headed) {
    if (!part.isSingle && !isInPieces) {
      if (part.blocks.length > 0 && !frame.isList) run = undefined;
      blocks.push(...part.blocks);
    } else if (part.blocks[0].items.some(hasLinks)) {
      if (run && !frame.isList && isApart(run, part.blocks[0], frame)) run = undefined;
      // What its only entry is called holds for a run of one, and what all are called for a longer one.
      if (run) run.hints &= part.blocks[0].hints;
      else blocks.push((run = { ...part.blocks[0], holder: frame.holder, items: [] }));
      run.items.push(...part.blocks[0].items);
    }
  }
  const isSingle =
    !frame.isList && blocks.length === 1 && run === blocks[0] && run.items.length === 1;
  const isPair = headed.length === 2 && (frame.hints & (Hint.nav | Hint.header)) !== 0;
  const asEntry = isPair ? asOneEntry(headed) : undefined;
  return { blocks, own: frame.own, isSingle, isList: frame.isList, asEntry };
}

/** A whole menu under one heading is not an entry beside what another part of the page has. */
function isApart(run: Block, next: Block, frame: Holder): boolean {
  const hasMenu = [run.items[run.items.length - 1], next.items[0]].some(
    ({ children }) => children.length > 0,
  );
  return hasMenu && !(frame.hints & PAGE_PARTS) && ((run.hints ^ next.hints) & PAGE_PARTS) !== 0;
}

/** A link or a button with the sub-menu that stands elsewhere. It keeps its own hints. */
export function withPanel(opener: Part, panel: Part): Part {
  const { hints } = opener.blocks[0];
  const blocks = panel.blocks.map((block) => ({ ...block, hints }));
  return withChildren(opener, [{ ...panel, blocks }]);
}

/** Many menus leave the entry of the page that they are on without its link. */
export function asCurrent(part: Part, address: string): Part {
  if (!part.isSingle || part.isAnchor || !(part.own & Hint.current)) return part;
  const item = itemOf(part);
  if (item.address !== undefined || item.children.length > 0) return part;
  const blocks = [{ ...part.blocks[0], items: [{ ...item, address }] }];
  return { ...part, blocks, own: part.own & ~Hint.heading };
}

/** An element that holds one entry: its first link or line heads every list after it. */
function asOneEntry(parts: Part[]): Part | undefined {
  const first = parts.findIndex(({ blocks }) => blocks.length > 0);
  const start = parts.findIndex((part, place) => place > first && isMenu(part));
  if (first < 0 || start < 0 || !parts[first].isSingle || itemOf(parts[first]).children.length > 0)
    return undefined;

  const heads = parts.slice(first, start).filter(({ isSingle }) => isSingle);
  const links = heads.filter((part) => itemOf(part).address !== undefined);
  if (new Set(links.map((part) => itemOf(part).address)).size > 1) return undefined;
  // Several titles that each have a list are several groups, whatever holds them.
  const isTitle = (part: Part): boolean =>
    part.isSingle && part.own === heads[0].own && !hasLinks(itemOf(part));
  if (heads.length === 1 && isTitle(heads[0]) && parts.slice(start, -1).some(isTitle))
    return undefined;
  return withChildren(links[0] ?? heads[0], parts.slice(start));
}

/** A heading takes the list after it, or else the links up to the next heading or rule. */
function adopt(parts: Part[], { isList, isInItem }: Holder): Part[] {
  const adopted: Part[] = [];
  for (let place = 0; place < parts.length; place++) {
    const part = parts[place];
    const next = parts.at(place + 1);
    if (!part.isSingle || !next || itemOf(part).children.length > 0) {
      adopted.push(part);
      continue;
    }
    const isLink = itemOf(part).address !== undefined;
    const isHeading = (part.own & Hint.heading) !== 0;
    const startsColumn = place === 0 && isInItem && !isList;
    let end = place + 1;
    if (!next.isSingle && next.blocks.length > 0) {
      const isInNav = (part.blocks[0].hints & Hint.nav) !== 0;
      const heads = !isOutside(part, next) && (isHeading || (!isLink && (place === 0 || isInNav)));
      const opens = heads || isList || (next.own & Hint.submenu) !== 0;
      if (opens) end++;
      // A long list may go on in the next column.
      while (heads && isInItem && end < parts.length && isMoreLinks(parts[end])) end++;
    } else if (
      isLink
        ? isHeading && startsColumn && !parts.slice(1).some(({ own }) => own & Hint.heading)
        : isHeading || (place === 0 && !isList && parts.length === 2 && isMenu(next))
    ) {
      while (end < parts.length && isUnderHeading(parts[end])) end++;
    } else if (
      next.isSingle &&
      (next.own & Hint.submenu) !== 0 &&
      !(next.own & Hint.entry) &&
      !isList
    )
      end++;
    adopted.push(end > place + 1 ? withChildren(part, parts.slice(place + 1, end)) : part);
    place = end - 1;
  }
  return adopted;
}

/** Whether a line stands outside what follows it, and so does not head it: an announcement, say. */
function isOutside(part: Part, next: Part): boolean {
  const [{ hints }] = part.blocks;
  const enters = (block: Block, parts: number): boolean => (block.hints & ~hints & parts) !== 0;
  if (next.blocks.some((block) => enters(block, Hint.content | Hint.footer))) return true;
  if (hints & Hint.header) return enters(next.blocks[0], Hint.nav | Hint.navElement);
  const isPlain = hints === 0 && !(part.own & Hint.heading);
  return enters(next.blocks[0], isPlain ? Hint.header | Hint.nav : Hint.header);
}

function isMoreLinks({ blocks, isSingle }: Part): boolean {
  return (
    !isSingle && blocks.length === 1 && blocks[0].items.every(({ children }) => !children.length)
  );
}

function isUnderHeading(part: Part): boolean {
  if (!part.isSingle) return false;
  const { address, children } = itemOf(part);
  // An entry with a sub-menu is under the heading, but another column with a heading is beside it.
  return (
    address !== undefined ||
    (children.length > 0 && (part.own & Hint.entry) !== 0) ||
    (children.length === 0 && !(part.own & Hint.heading))
  );
}

function isMenu(part: Part): boolean {
  if (part.blocks.length === 0) return false;
  if (!part.isSingle) return true;
  const { address, children } = itemOf(part);
  return children.length > 0 || (address !== undefined && (part.own & Hint.submenu) !== 0);
}

export function hasLinks({ address, children }: Item): boolean {
  return address !== undefined || children.length > 0;
}

function itemOf({ blocks }: Part): Item {
  return blocks[0].items[0];
}

function withoutAnchors(items: Item[], page: string): Item[] {
  return items.flatMap((item) =>
    item.address?.startsWith(`${page}#`) ? withoutAnchors(item.children, page) : item,
  );
}

function withChildren(head: Part, rest: Part[]): Part {
  const item = itemOf(head);
  const blocks = rest.flatMap((part) => part.blocks);
  let children = blocks
    .flatMap(({ items }) => items)
    .filter((child) => hasLinks(child) && !(WAY_OUT.test(child.label) && !child.children.length));
  // A menu bar's dropdown may lead to the parts of a page. Elsewhere they are its table of contents.
  if (
    item.address !== undefined &&
    !(head.blocks[0].hints & Hint.header) &&
    !isBar(head.blocks[0].hints)
  )
    children = withoutAnchors(children, item.address.replace(/#.*/s, ""));
  if (children.length === 0) return head;

  if (item.address === undefined && NO_HEADING.test(item.label)) {
    const merged = rest.every(({ isSingle }) => isSingle)
      ? [{ ...blocks[0], items: children }]
      : blocks;
    return { blocks: merged, own: 0, isSingle: false };
  }
  // A sub-menu may stand under its own name or link again, and a panel under one title.
  const [title, ...columns] = children.filter((child) => child.children.length > 0);
  const isOnlyTitle = children.length === 1 && rest[0].isSingle && rest[0].own & Hint.submenu;
  const isAgain =
    title?.address === undefined
      ? title?.label === item.label || isOnlyTitle
      : title.address === item.address && columns.length === 0;
  if (isAgain) children = children.flatMap((child) => (child === title ? child.children : child));
  // A toggle beside a link of the same name, with nothing else to open, is that link.
  const isToggle =
    item.address === undefined &&
    children.every((child) => child.label === item.label && child.children.length === 0);

  const [block] = head.blocks;
  const shared = blocks.reduce((bits, { hints }) => bits & hints, ~0) & ~Hint.mobile;
  // A title is often called a header, which does not make its list the page's header.
  const hints =
    (block.hints & ~Hint.header) |
    shared |
    (item.address === undefined && FEED_HEADING.test(item.label) ? Hint.feed : 0);
  const isColumn =
    !(head.own & Hint.toggle) && ((head.own & Hint.heading) | (block.hints & Hint.columns)) !== 0;
  return {
    blocks: [
      { ...block, hints, items: isToggle ? [children[0]] : [{ ...item, children, isColumn }] },
    ],
    own: head.own & ~Hint.heading,
    isSingle: true,
  };
}
