import { Judge } from "../weights";
import { leadOf } from "./columns";
import { underHeadings } from "./headings";
import { Hint, isBar } from "./hints";
import {
  hasLinks,
  isEmblem,
  isLink,
  isLooseItem,
  isMenu,
  isOtherMenu,
  itemOf,
  type Block,
  type Holder,
  type Part,
} from "./parts";
import { withChildren } from "./sub-menu";

/** An element that starts with a link or a line, and has a list after that. */
interface Candidate {
  frame: Holder;
  /** The links and lines before its first list. */
  heads: Part[];
  /** That list, and all after it. */
  rest: Part[];
  /** It is only a link and a list, and other entries stand beside it. */
  isInRow: boolean;
}

const IS_ENTRY = new Judge<Candidate, "entry">("entry", {
  namedEntry: {
    says: "starts an element that is named as one entry",
    of: ({ frame }) => (frame.own & Hint.entry) !== 0 && !frame.isList,
  },
  pairInRow: { says: "shares a box with one list, in a row of entries", of: (one) => one.isInRow },
  severalLinks: {
    says: "is one of several links before a list",
    of: ({ heads }) => new Set(heads.filter(isLink).map((part) => itemOf(part).address)).size > 1,
  },
  severalTitles: {
    says: "is one of several titles that each have a list",
    of: ({ heads: [first, ...others], rest }) => {
      const isLikeFirst = (part: Part, place: number): boolean =>
        part.isSingle &&
        part.own === first.own &&
        (isLink(first) ? isLink(part) && rest[place + 1].isList === true : !hasLinks(itemOf(part)));
      return others.length === 0 && rest.slice(0, -1).some(isLikeFirst);
    },
  },
  emblem: {
    says: "is a picture outside the menus",
    of: ({ heads, frame }) => isEmblem(heads[0], frame),
  },
  otherMenu: {
    says: "is in a box before a menu of its own",
    of: ({ heads, rest, frame }) => isOtherMenu(heads[0], rest[0], frame),
  },
});

interface Neighbour {
  part: Part;
  frame: Holder;
  /** The entries before it. */
  run: Block | undefined;
  /** Its element holds nothing but lists. */
  isAmongLists: boolean;
}

const PAGE_PARTS = Hint.header | Hint.navElement | Hint.footer;

const JOINS_ROW = new Judge<Neighbour, "row">("row", {
  oneEntry: { says: "is one entry", of: ({ part }) => part.isSingle },
  listEach: {
    says: "is in a side menu that has a list for each entry",
    of: ({ frame, isAmongLists }) =>
      isAmongLists && (frame.hints & (Hint.nav | Hint.header | Hint.footer)) === Hint.nav,
  },
  listItem: {
    says: "is an item of a list, with several entries in it",
    of: ({ part, frame }) => frame.isList && isBar(frame.hints) && isLooseItem(part),
  },
  otherPart: {
    says: "is in another part of the page than a whole menu beside it",
    of: ({ part: { blocks }, frame, run }) =>
      run !== undefined &&
      blocks.length > 0 &&
      !frame.isList &&
      !(frame.hints & PAGE_PARTS) &&
      ((run.hints ^ blocks[0].hints) & PAGE_PARTS) !== 0 &&
      [run.items[run.items.length - 1], blocks[0].items[0]].some(({ children }) => children.length),
  },
});

/** Works out which of an element's parts head which others, and which stand side by side. */
export function nest(given: Part[], frame: Holder): Part {
  const isRow = isRowOfEntries(given, frame);
  const isItem = given.length === 1 && frame.holder.tag === "li";
  const parts = isRow || isItem ? given.map((part) => part.asEntry ?? part) : given;
  const joined = asOneEntry(parts, frame, false);
  const headed = joined ? [joined] : underHeadings(parts, frame);
  // A wrapper adds its own hints, and changes nothing else.
  if (headed.length === 1 && !frame.isList)
    return { ...headed[0], own: headed[0].own | frame.own, isList: false };

  const blocks: Block[] = [];
  let run: Block | undefined;
  const isAmongLists = headed.every(({ isList, blocks }) => isList && blocks.length === 1);
  for (const part of headed) {
    if (part.isSingle && !hasLinks(itemOf(part))) continue;
    const joins = JOINS_ROW.approve({ part, frame, run, isAmongLists }) !== undefined;
    if (!joins && part.blocks.length > 0 && !frame.isList) run = undefined;
    if (!joins && !part.isSingle) {
      blocks.push(...part.blocks);
      continue;
    }
    // What its only entry is called holds for a run of one, and what all are called for a longer one.
    if (run) run.hints &= part.blocks[0].hints;
    else blocks.push((run = { ...part.blocks[0], holder: frame.holder, items: [] }));
    run.items.push(...part.blocks[0].items);
  }
  if (run && headed.some((part) => part.isDead && !hasLinks(itemOf(part)))) run.isPartial = true;
  const isUnbuilt = (part: Part): boolean =>
    part.isDead === true && !(part.own & Hint.toggle && !frame.isList);
  if (run && headed.filter(isUnbuilt).length > 1) run.hints |= Hint.incomplete;
  if (run && blocks.length === 1 && frame.holder.isInEntry) run.lead = leadOf(headed);
  const isSingle =
    !frame.isList && blocks.length === 1 && run === blocks[0] && run.items.length === 1;
  const isPair = headed.length === 2 && (frame.hints & (Hint.nav | Hint.header)) !== 0;
  const asEntry = isPair ? asOneEntry(headed, frame, true) : undefined;
  return { blocks, own: frame.own, isSingle, isList: frame.isList, asEntry };
}

/** In a dropdown, two columns that are each a link and a list are enough. */
function isRowOfEntries(parts: Part[], { holder }: Holder): boolean {
  return (
    (parts.length > 2 && parts.every(({ isSingle, asEntry }) => isSingle || asEntry)) ||
    (holder.isInEntry && parts.filter(({ asEntry }) => asEntry).length > 1)
  );
}

/** A link or a button with the sub-menu that stands elsewhere. It keeps its own hints. */
export function withPanel(opener: Part, panel: Part): Part {
  const { hints } = opener.blocks[0];
  const blocks = panel.blocks.map((block) => ({ ...block, hints }));
  return withChildren(
    opener,
    [{ ...panel, blocks }],
    [{ says: "names a panel that stands apart" }],
  );
}

/** Many menus leave the entry of the page that they are on without its link. */
export function asCurrent(part: Part, address: string): Part {
  if (!part.isSingle || part.isAnchor || !(part.own & Hint.current)) return part;
  const item = itemOf(part);
  if (item.address !== undefined || item.children.length > 0) return part;
  const blocks = [{ ...part.blocks[0], items: [{ ...item, address }] }];
  return { ...part, blocks, own: part.own & ~Hint.heading };
}

/** An element as one entry, if it is one: its first link or line heads every list after it. */
function asOneEntry(parts: Part[], frame: Holder, isInRow: boolean): Part | undefined {
  const first = parts.findIndex(({ blocks }) => blocks.length > 0);
  const start = parts.findIndex((part, place) => place > first && isMenu(part));
  if (first < 0 || start < 0 || !parts[first].isSingle || itemOf(parts[first]).children.length > 0)
    return undefined;
  const heads = parts.slice(first, start).filter(({ isSingle }) => isSingle);
  const rest = parts.slice(start);
  const trace = IS_ENTRY.approve({ frame, heads, rest, isInRow });
  return trace && withChildren(heads.find(isLink) ?? heads[0], rest, trace);
}
