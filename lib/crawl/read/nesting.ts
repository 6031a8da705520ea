import { Hint } from "./hints";

/** An entry of a menu as a page has it. One with no address is a heading. */
export interface Item {
  label: string;
  address?: string;
  children: Item[];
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
}

/** An element's own facts. */
interface Holder extends Omit<Block, "items"> {
  own: number;
  isList: boolean;
  /** It stands in a list item, as the columns of a dropdown do. */
  isInItem: boolean;
}

/** Words that head a menu, or lead out of one, and are no entry of it. */
const NO_HEADING =
  /^(?:(?:main|primary|site|mobile|toggle|open|close|show|hide|expand|collapse|haupt|top)[- ]?)*(?:(?:sub[- ]?)?men[uüú]|nav|navigation|sidebar|back|close|zurück|retour|(?:table of )?contents|メニュー|메뉴)?:?$/i;
const FEED_HEADING =
  /^(?:recent|latest|related|popular|archives?|tags|categories|meta|neueste|derniers)\b/i;

/** Works out which of an element's parts head which others. */
export function nest(parts: Part[], frame: Holder): Part {
  const joined = frame.own & Hint.entry ? asOneEntry(parts) : undefined;
  const headed = joined ? [joined] : adopt(parts, frame);
  // A wrapper adds its own hints, and changes nothing else.
  if (headed.length === 1 && !frame.isList) return { ...headed[0], own: headed[0].own | frame.own };

  const blocks: Block[] = [];
  let run: Block | undefined;
  for (const part of headed) {
    const [item] = part.blocks[0]?.items ?? [];
    if (!part.isSingle) {
      if (part.blocks.length > 0 && !frame.isList) run = undefined;
      blocks.push(...part.blocks);
    } else if (item.address !== undefined || item.children.length > 0) {
      // What its only entry is called holds for a run of one, and what all are called for a longer one.
      if (run) run.hints &= part.blocks[0].hints;
      else blocks.push((run = { ...part.blocks[0], items: [] }));
      run.items.push(item);
    }
  }
  const isSingle =
    !frame.isList && blocks.length === 1 && run === blocks[0] && run.items.length === 1;
  return { blocks, own: frame.own, isSingle };
}

/** A link or a button with the sub-menu that stands elsewhere. It keeps its own hints. */
export function withPanel(opener: Part, panel: Part): Part {
  const { hints } = opener.blocks[0];
  const blocks = panel.blocks.map((block) => ({ ...block, hints }));
  return withChildren(opener, [{ ...panel, blocks }]);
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
    let end = place + 1;
    if (!next.isSingle && next.blocks.length > 0) {
      const heads = !isOutside(part, next) && (isHeading || (!isLink && place === 0));
      const opens = heads || isList || (next.own & Hint.submenu) !== 0;
      if (opens) end++;
      // A long list may go on in the next column.
      while (heads && isInItem && end < parts.length && isMoreLinks(parts[end])) end++;
    } else if (
      !isLink &&
      (isHeading || (place === 0 && !isList && parts.length === 2 && isMenu(next)))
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

/** What stands before the header, or in it before the menu, heads neither: an announcement, say. */
function isOutside(part: Part, next: Part): boolean {
  const [{ hints }] = part.blocks;
  const entered = next.blocks[0].hints & ~hints;
  const isInHeader = (hints & Hint.header) !== 0;
  return (entered & (isInHeader ? Hint.nav : Hint.header)) !== 0;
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

function itemOf({ blocks }: Part): Item {
  return blocks[0].items[0];
}

function withChildren(head: Part, rest: Part[]): Part {
  const item = itemOf(head);
  const blocks = rest.flatMap((part) => part.blocks);
  let children = blocks
    .flatMap(({ items }) => items)
    .filter(({ address, children }) => address !== undefined || children.length > 0);
  if (children.length === 0) return head;

  if (item.address === undefined && NO_HEADING.test(item.label)) {
    const merged = rest.every(({ isSingle }) => isSingle)
      ? [{ ...blocks[0], items: children }]
      : blocks;
    return { blocks: merged, own: 0, isSingle: false };
  }
  // A sub-menu may stand under its own name or link again.
  const [title, ...columns] = children.filter((child) => child.children.length > 0);
  const isAgain =
    title?.address === undefined ? title?.label === item.label : title.address === item.address;
  if (isAgain && columns.length === 0)
    children = children.flatMap((child) => (child === title ? child.children : child));

  const [block] = head.blocks;
  const shared = blocks.reduce((bits, { hints }) => bits & hints, ~0) & ~Hint.mobile;
  const hints =
    block.hints |
    shared |
    (item.address === undefined && FEED_HEADING.test(item.label) ? Hint.feed : 0);
  return {
    blocks: [{ ...block, hints, items: [{ ...item, children }] }],
    own: head.own & ~Hint.heading,
    isSingle: true,
  };
}
