import { Judge, type Point } from "../weights";
import { Hint } from "./hints";
import { isLink, isMenu, itemOf, type Block, type Holder, type Part } from "./parts";
import { withChildren } from "./sub-menu";

/** A link or a line of text, with what follows it. */
interface Line {
  part: Part;
  next: Part;
  /** What follows is a list, and not one more entry. */
  isBeforeList: boolean;
  isFirst: boolean;
  /** All the parts of the element that holds it. */
  parts: Part[];
  frame: Holder;
}

const isTitle = ({ own }: Part): boolean => (own & Hint.heading) !== 0;

const HEADS = new Judge<Line, "heading">("heading", {
  title: {
    says: "is a title or a button",
    of: ({ part, isBeforeList }) => isTitle(part) && (isBeforeList || !isLink(part)),
  },
  plainFirst: {
    says: "is the text that its element starts with",
    of: ({ part, next, isBeforeList, isFirst, parts, frame }) =>
      isFirst &&
      !isLink(part) &&
      (isBeforeList || (!frame.isList && parts.length === 2 && isMenu(next))),
  },
  plainInMenu: {
    says: "is text before a list in a menu",
    of: ({ part, isBeforeList }) =>
      isBeforeList && !isLink(part) && (part.blocks[0].hints & Hint.nav) !== 0,
  },
  columnLink: {
    says: "is the one link of its column that looks like a title",
    of: ({ part, isBeforeList, isFirst, parts, frame }) =>
      !isBeforeList &&
      isFirst &&
      frame.isInItem &&
      !frame.isList &&
      isLink(part) &&
      isTitle(part) &&
      !parts.slice(1).some(isTitle),
  },
  beforeSubMenu: {
    says: "stands before what is named as a sub-menu",
    of: ({ next, isBeforeList, frame }) =>
      (next.own & Hint.submenu) !== 0 &&
      (isBeforeList || (next.isSingle && !(next.own & Hint.entry) && !frame.isList)),
  },
  inList: {
    says: "stands before a list within a list",
    of: ({ isBeforeList, frame }) => isBeforeList && frame.isList,
  },
  outside: {
    says: "stands outside the part of the page that follows",
    of: ({ part, next, isBeforeList }) => isBeforeList && isOutside(part, next),
  },
  idleToggle: {
    says: "is one button in a row of links, whose panel scripts would draw",
    of: ({ part, isBeforeList, isFirst, frame }) =>
      !isBeforeList &&
      (part.own & Hint.toggle) !== 0 &&
      (!isFirst || part.blocks[0].holder.parent !== frame.holder),
  },
  likeNext: {
    says: "is a link to nowhere that looks like the link after it",
    of: ({ part, next }) =>
      part.isDead === true && next.isSingle && isLink(next) && next.own === part.own,
  },
});

/** A heading takes the list after it, or else the links up to the next heading or rule. */
export function underHeadings(parts: Part[], frame: Holder): Part[] {
  const headed: Part[] = [];
  for (let place = 0, end = 1; place < parts.length; place = end++) {
    const [part, next] = [parts[place], parts.at(place + 1)];
    const isBeforeList = next !== undefined && !next.isSingle && next.blocks.length > 0;
    const trace =
      next && part.isSingle && itemOf(part).children.length === 0
        ? HEADS.approve({ part, next, isBeforeList, isFirst: place === 0, parts, frame })
        : undefined;
    if (trace && isBeforeList) {
      end++;
      // A title's long list may go on in the next column.
      if (frame.isInItem && isTitled(trace))
        while (end < parts.length && isMoreLinks(parts[end])) end++;
    } else if (trace && !isTitled(trace)) end++;
    else if (trace) while (end < parts.length && isUnderHeading(parts[end])) end++;
    headed.push(trace ? withChildren(part, parts.slice(place + 1, end), trace) : part);
  }
  return headed;
}

/** Whether its own looks make it a heading, and not only what follows it. */
function isTitled(trace: Point[]): boolean {
  return trace.some(({ feature }) => feature !== "beforeSubMenu" && feature !== "inList");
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
