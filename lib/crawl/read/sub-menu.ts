import type { Point } from "../weights";
import { underLeadingLinks, withRunOnGroups } from "./columns";
import { Hint, isBar } from "./hints";
import { hasLinks, itemOf, type Block, type Item, type Part } from "./parts";
import { FEED_HEADING, NO_HEADING, WAY_OUT } from "./words";

interface Rule {
  name: string;
  /** Finishes the sentence "It …", of the entry that the sub-menu is under. */
  says: string;
  /** The sub-menu's entries as they should be, if the rule changes them. `rest` is what they came from. */
  mend: (children: Item[], head: Part, rest: Part[]) => Item[] | undefined;
}

/** What is in a sub-menu's markup, and is none of its entries. Each rule has its turn, in this order. */
export const SUB_MENU_RULES: Rule[] = [
  {
    name: "wayOut",
    says: "has a link such as “Back”, which is left out",
    mend: (children) => {
      const kept = children.filter((child) => child.children.length || !WAY_OUT.test(child.label));
      return kept.length < children.length ? kept : undefined;
    },
  },
  {
    name: "forPhones",
    says: "has its links again for phones, which are left out",
    mend: (children, head, rest) => {
      const blocks = blocksIn(rest);
      const isForPhones = ({ hints }: Block): boolean =>
        (hints & ~head.blocks[0].hints & Hint.mobile) !== 0;
      if (!blocks.some(isForPhones)) return undefined;
      const shown = new Set(
        blocks.flatMap((one) => (isForPhones(one) ? [] : addressesIn(one.items))),
      );
      const isCopy = (block: Block): boolean => {
        const addresses = addressesIn(block.items);
        return (
          isForPhones(block) &&
          addresses.filter((one) => shown.has(one)).length > addresses.length / 2
        );
      };
      const copied = new Set(blocks.filter(isCopy).flatMap(({ items }) => items));
      return copied.size > 0 ? children.filter((child) => !copied.has(child)) : undefined;
    },
  },
  {
    // A menu bar's dropdown may lead to the parts of a page. Elsewhere they are its table of contents.
    name: "contents",
    says: "has its page's table of contents, which is left out",
    mend: (children, head) => {
      const [page, { hints }] = [itemOf(head).address?.replace(/#.*/s, ""), head.blocks[0]];
      if (page === undefined || hints & Hint.header || isBar(hints)) return undefined;
      const isPart = ({ address }: Item): boolean => address?.startsWith(`${page}#`) ?? false;
      const without = (items: Item[]): Item[] =>
        items.flatMap((item) => (isPart(item) ? without(item.children) : item));
      return children.some(isPart) ? without(children) : undefined;
    },
  },
  {
    name: "runsOn",
    says: "has a group that runs on at the top of its next column",
    mend: (children, _, rest) => withRunOnGroups(children, blocksIn(rest)),
  },
  {
    name: "leadingLinks",
    says: "has columns that each start with a link in a style of its own",
    mend: (children, _, rest) => underLeadingLinks(children, blocksIn(rest)),
  },
  {
    name: "namedAgain",
    says: "has its own name or link again over its sub-menu, which adds no level",
    mend: (children, head) => {
      const { label, address } = itemOf(head);
      const [title, ...columns] = children.filter((child) => child.children.length > 0);
      const isAgain =
        columns.length === 0 &&
        (title?.address === undefined ? title?.label === label : title.address === address);
      return isAgain
        ? children.flatMap((child) => (child === title ? child.children : child))
        : undefined;
    },
  },
  {
    name: "oneTitle",
    says: "has one title over its whole panel, which adds no level",
    mend: (children, head, [panel]) => {
      const [title, ...others] = children;
      const isPanel =
        (panel.isSingle && panel.own & Hint.submenu) ||
        (title?.isColumn && isBar(head.blocks[0].hints));
      // The list may go on in a column with no title, or a teaser may follow it.
      const isAlone =
        others.length === 0 ||
        (title.isColumn &&
          title.children.length > 2 &&
          others.every((other) => other.children.length === 0));
      return isPanel && isAlone && title?.address === undefined && title?.children.length
        ? [...title.children, ...others]
        : undefined;
    },
  },
];

/** Said of an entry whose sub-menu shows more than a plan can hold, such as links to "#". */
export const IS_PARTIAL = "has entries that lead nowhere, which are left out";

/** Puts parts under a link or a line of text. `trace` says why. */
export function withChildren(head: Part, rest: Part[], trace: Pick<Point, "says">[]): Part {
  const item = itemOf(head);
  const blocks = blocksIn(rest);
  let children = [...item.children, ...blocks.flatMap(({ items }) => items).filter(hasLinks)];
  // A title over links to nowhere has had its list, and heads no other.
  if (children.length === 0)
    return rest.some(({ isDead }) => isDead)
      ? { ...head, own: head.own & ~Hint.heading, isDead: true }
      : head;
  if (item.address === undefined && NO_HEADING.test(item.label)) {
    const merged = rest.every(({ isSingle }) => isSingle)
      ? [{ ...blocks[0], items: children }]
      : blocks;
    return { blocks: merged, own: 0, isSingle: false };
  }

  const why = trace.map(({ says }) => says);
  // A title that gives way to its one entry hands this on.
  const isPartial =
    blocks.some((block) => block.isPartial) ||
    (children.length === 1 && children[0].why?.includes(IS_PARTIAL));
  if (isPartial) why.push(IS_PARTIAL);
  for (const { says, mend } of SUB_MENU_RULES) {
    const mended = mend(children, head, rest);
    if (mended) why.push(says);
    children = mended ?? children;
  }
  if (children.length === 0) return head;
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
      { ...block, hints, items: isToggle ? [children[0]] : [{ ...item, children, isColumn, why }] },
    ],
    own: head.own & ~Hint.heading,
    isSingle: true,
  };
}

function blocksIn(parts: Part[]): Block[] {
  return parts.flatMap(({ blocks }) => blocks);
}

function addressesIn(items: Item[]): string[] {
  return items.flatMap(({ address, children }) => [
    ...(address ? [address] : []),
    ...addressesIn(children),
  ]);
}
