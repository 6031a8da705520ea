import { Judge, type Point } from "../weights";
import { leadOf, withoutBlurbs } from "./columns";
import { stepsBetween } from "./element";
import { Hint, isBar, NAVIGATION } from "./hints";
import {
  hasLinks,
  isEmblem,
  isLink,
  isLooseItem,
  isMenu,
  isNumber,
  isOtherMenu,
  isProse,
  itemOf,
  leadsHome,
  type Block,
  type Holder,
  type Part,
} from "./parts";
import { withChildren } from "./sub-menu";

/** A link or a line of text, with what follows it. */
interface Line {
  part: Part;
  next: Part;
  /** What follows is a list, and not one more entry. */
  isBeforeList: boolean;
  /** All the parts of the element that holds it. */
  parts: Part[];
  place: number;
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
    of: ({ part, next, isBeforeList, place, parts, frame }) =>
      place === 0 &&
      !isLink(part) &&
      (isBeforeList || (!frame.isList && parts.length === 2 && isMenu(next))),
  },
  plainInMenu: {
    says: "is text before a list in a menu",
    of: ({ part, isBeforeList }) =>
      isBeforeList && !isLink(part) && (part.blocks[0].hints & Hint.nav) !== 0,
  },
  plainInDropdown: {
    says: "is text before links in a dropdown",
    of: ({ parts, place, frame }) => startsGroup(parts, place, frame),
  },
  columnLink: {
    says: "is a link that looks like a title, unlike the links after it in its column",
    of: ({ part, next, isBeforeList, parts, frame }) =>
      !isBeforeList &&
      (frame.isInItem || (isInDropdown(frame) && parts.length > 2)) &&
      isTitleLink(parts[0]) &&
      isTitleLink(part) &&
      !isTitle(next),
  },
  inTurns: {
    says: "is one of several links in a dropdown that each have a list",
    of: ({ isBeforeList, place, parts, frame }) =>
      isBeforeList &&
      isInDropdown(frame) &&
      [0, 2, place].every((one) => isEntry(parts[one]) && parts[one + 1]?.isList),
  },
  deadLead: {
    says: "starts a column, leads nowhere, and is styled unlike the links after it",
    of: ({ part, place, parts, frame }) =>
      place === 0 && part.isDead === true && isInDropdown(frame) && leadOf(parts) !== undefined,
  },
  boxedLink: {
    says: "shares its list item with a box that has one link",
    of: ({ part, next, parts, frame: { holder, hints } }) =>
      holder.tag === "li" &&
      isBar(hints) &&
      parts.length === 2 &&
      isEntry(next) &&
      part.blocks[0].holder.parent === holder &&
      next.blocks[0].holder.parent?.tag === "div",
  },
  beforeSubMenu: {
    says: "stands before what is named as a sub-menu",
    of: ({ part, next, isBeforeList, frame }) =>
      (next.own & Hint.submenu) !== 0 &&
      (isBeforeList ||
        (next.isSingle && !(next.own & Hint.entry) && !(part.own & Hint.submenu) && !frame.isList)),
  },
  inList: {
    says: "stands before a list within a list",
    of: ({ isBeforeList, frame }) => isBeforeList && frame.isList,
  },
  outside: {
    says: "stands outside the part of the page that follows",
    of: ({ part, next, isBeforeList }) => isBeforeList && isOutside(part, next),
  },
  farAbove: {
    says: "is a link outside the menus, several boxes above a list",
    of: ({ part, next, isBeforeList, frame }) =>
      isBeforeList &&
      isLink(part) &&
      !(frame.hints & NAVIGATION) &&
      !(frame.own & Hint.entry) &&
      (frame.holder.tag === "body" || stepsBetween(next.blocks[0].holder, frame.holder) > 4),
  },
  idleToggle: {
    says: "is one button in a row of links, whose panel scripts would draw",
    of: ({ part, isBeforeList, place, frame }) =>
      !isBeforeList &&
      (part.own & Hint.toggle) !== 0 &&
      (place > 0 || part.blocks[0].holder.parent !== frame.holder),
  },
  ownEntry: {
    says: "is a call to action before a box that is named as an entry of its own",
    of: ({ part, next, isBeforeList, frame }) =>
      isBeforeList &&
      isBar(frame.hints) &&
      !frame.holder.isInEntry &&
      (next.own & Hint.entry) !== 0 &&
      (part.blocks[0].hints & Hint.button) !== 0 &&
      !(part.own & Hint.toggle) &&
      part.isDead === true,
  },
  likeNext: {
    says: "is a link to nowhere that looks like the link after it",
    of: ({ part, next }) =>
      part.isDead === true && next.isSingle && isLink(next) && next.own === part.own,
  },
  teaser: {
    says: "is a dropdown's teaser, with a text or a button that leads to one page",
    of: ({ part, next, isBeforeList, parts, place, frame }) =>
      !isBeforeList &&
      !(part.own & Hint.toggle) &&
      isInDropdown(frame) &&
      (isProse(next) ||
        (next.isSingle && !hasLinks(itemOf(next)) && !next.isDead) ||
        ((next.blocks.at(0)?.hints ?? 0) & ~part.blocks[0].hints & Hint.button) !== 0) &&
      (isTitle(part) || place === 0) &&
      parts.slice(place + 1, endOfGroup(parts, place, frame)).filter(isEntry).length < 2,
  },
  inBar: {
    says: "is an entry of a menu bar, as the one after it is",
    of: ({ isBeforeList, frame: { isList, hints, holder } }) =>
      !isBeforeList &&
      (isList || holder.tag === "nav") &&
      isBar(hints) &&
      !(hints & Hint.mobile) &&
      !holder.isInEntry,
  },
  siteName: {
    says: "is the site's name, before its menu bar",
    of: ({ part, next, place, frame: { holder, hints } }) =>
      place === 0 &&
      isBar(hints) &&
      !holder.isInEntry &&
      !((part.own & Hint.toggle) | (next.own & Hint.submenu)) &&
      (leadsHome(part) || (part.isDead === true && holder.tag === "nav")),
  },
  number: {
    says: "only numbers an entry",
    of: ({ part }) => isNumber(part),
  },
  emblem: {
    says: "is a picture outside the menus",
    of: ({ part, frame }) => isEmblem(part, frame),
  },
  otherMenu: {
    says: "is in a box before a menu of its own",
    of: ({ part, next, frame }) => isOtherMenu(part, next, frame),
  },
});

/** A heading takes the list after it, or else the links up to the next heading or rule. */
export function underHeadings(given: Part[], frame: Holder): Part[] {
  const parts = isInDropdown(frame) ? withoutBlurbs(given) : given;
  const headed: Part[] = [];
  for (let place = 0, end = 1; place < parts.length; place = end++) {
    const [part, next] = [parts[place], parts.at(place + 1)];
    const isBeforeList = next !== undefined && !next.isSingle && next.blocks.length > 0;
    const trace =
      next && !isLooseItem(next) && mayHead(part, next, frame)
        ? HEADS.approve({ part, next, isBeforeList, place, parts, frame })
        : undefined;
    if (trace && !isTitled(trace)) end++;
    else if (trace) end = (isBeforeList ? endOfLists : endOfGroup)(parts, place, frame);
    headed.push(trace ? withChildren(part, parts.slice(place + 1, end), trace) : part);
  }
  return headed;
}

/** A column's title may have a link such as "View all" beside it, before its list. */
function mayHead(part: Part, next: Part, frame: Holder): boolean {
  if (!part.isSingle) return false;
  const { children } = itemOf(part);
  return (
    children.length === 0 ||
    (children.length === 1 &&
      !isLink(part) &&
      isInDropdown(frame) &&
      !frame.isList &&
      isMoreLinks(next))
  );
}

/** Where the list under a title ends. It may go on in the next column, or have a link such as "View all" after it. */
function endOfLists(parts: Part[], title: number, frame: Holder): number {
  let end = title + 2;
  if (frame.isInItem || isInDropdown(frame))
    while (end < parts.length && isMoreLinks(parts[end])) end++;
  const isColumn = title === 0 && isInDropdown(frame) && !frame.isList;
  const endsInLink =
    end === parts.length - 1 && isEntry(parts[end]) && itemOf(parts[end]).children.length === 0;
  return isColumn && endsInLink ? parts.length : end;
}

/** Where the links under a title end. In a dropdown, each may have a description after it. */
function endOfGroup(parts: Part[], title: number, frame: Holder): number {
  let end = title + 1;
  const goesOn = (part: Part): boolean =>
    part.isBreak
      ? isInDropdown(frame) && (isProse(part) || isRuled(parts))
      : isUnderHeading(part) &&
        !startsGroup(parts, end, frame) &&
        !(isTitleLink(part) && isTitleLink(parts[title]));
  while (end < parts.length && goesOn(parts[end])) end++;
  return end;
}

/** Whether rules stand between single links, and so part no groups. */
function isRuled(parts: Part[]): boolean {
  const first = parts.slice(0, 3).findIndex(({ isRule }) => isRule);
  return first >= 0 && parts.at(first + 2)?.isRule === true;
}

/** Whether plain text titles the links after it. A link's description has only one link after it. */
function startsGroup(parts: Part[], place: number, frame: Holder): boolean {
  const part = parts[place];
  if (hasLinks(itemOf(part)) || part.isDead || isTitle(part) || !isInDropdown(frame)) return false;
  return isEntry(parts[place + 1]) && (place === 0 || isEntry(parts[place + 2]));
}

function isTitleLink(part: Part): boolean {
  return isEntry(part) && isTitle(part) && !(part.own & Hint.toggle);
}

function isEntry(part: Part | undefined): boolean {
  return part !== undefined && part.isSingle && isLink(part);
}

function isInDropdown({ holder, hints }: Holder): boolean {
  return holder.isInEntry && !(hints & (Hint.footer | Hint.content));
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
