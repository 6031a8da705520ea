import { Hint, isBar } from "../read/hints";
import { Judge, sumOf, type Point } from "../weights";
import { headingsIn } from "./items";
import { isNamedLanguages } from "./language-switch";
import { FOOT_OF_PAGE, isAside, isFooter, isInText } from "./positions";
import { serviceShare } from "./service-links";
import { shareIn, targetsIn, type SiteBlock, type SiteItem, type Target } from "./site";

/** What a list is judged against. */
export interface Context {
  /** The lists that stand around most pages. */
  blocks: SiteBlock[];
  home: Target;
  /** 1 for the list that most pages have. */
  repeatOf: (block: SiteBlock) => number;
}

interface Claim extends Context {
  block: SiteBlock;
}

export const named =
  (hint: number) =>
  ({ block }: { block: SiteBlock }) =>
    (block.hints & hint) !== 0;

const IS_MAIN = new Judge<Claim, "main">("main", {
  size: {
    says: "leads to many pages",
    of: ({ block, home }) => Math.log2(1 + sizeOf(block, home)),
  },
  repeats: { says: "stands on many pages", of: ({ block, repeatOf }) => repeatOf(block) },
  namedMain: { says: "is named as the main menu", of: named(Hint.primary) },
  namedMenu: { says: "is named as a menu", of: named(Hint.nav) },
  inHeader: { says: "is in the header", of: named(Hint.header) },
  columns: {
    says: "has a dropdown with titled columns",
    of: ({ block }) => !(block.hints & Hint.mobile) && block.items.some(hasColumns),
  },
  inSidebar: { says: "is in a sidebar", of: named(Hint.sidebar) },
  forPhones: { says: "is another list's copy for phones", of: isForPhones },
  besideDropdowns: {
    says: "is for phones, while a wide screen has a menu with its own dropdowns",
    of: ({ block, blocks }) => (block.hints & Hint.mobile) !== 0 && blocks.some(isWideMenu),
  },
  lone: { says: "leads to only one page", of: ({ block, home }) => sizeOf(block, home) === 1 },
  late: {
    says: "stands after most of the page's text",
    of: ({ block }) => block.position >= FOOT_OF_PAGE,
  },
  partial: { says: "lacks dropdowns that another form of it has", of: isPartial },
  dropdown: { says: "is one dropdown of another list", of: isDropdown },
  namedUtility: {
    says: "is named as a utility strip, and has few dropdowns",
    of: isUtility,
  },
  namedLanguages: {
    says: "is named as a choice of languages",
    of: ({ block }) => isNamedLanguages(block),
  },
  inText: { says: "is in the page's text", of: ({ block }) => isInText(block) },
  namedOther: {
    says: "is named as breadcrumbs, posts, social links or the like",
    of: ({ block }) => isAside(block),
  },
  services: {
    says: "has links such as “Sign in” and “Privacy”",
    of: ({ block }) => serviceShare(block.items),
  },
  inFooter: { says: "is in the footer", of: ({ block }) => isFooter(block) },
});

/** The features that a list has, with what each adds to its claim to be the main menu. */
export function traceOf(block: SiteBlock, context: Context): Point[] {
  return IS_MAIN.trace({ ...context, block });
}

export function scoreOf(block: SiteBlock, context: Context): number {
  return sumOf(traceOf(block, context));
}

/** How many pages it leads to, besides home. */
export function sizeOf({ targets }: SiteBlock, home: Target): number {
  return targets.size - Number(targets.has(home));
}

/** A sidebar that slides in on phones is named for them too, but no other list has its links. */
function isForPhones({ block: { hints, targets }, blocks }: Claim): boolean {
  return (
    (hints & Hint.mobile) !== 0 &&
    blocks.some(
      (other) =>
        !(other.hints & Hint.mobile) &&
        !isFooter(other) &&
        !isInText(other) &&
        shareIn(other.targets, targets) >= 0.5 &&
        other.targets.size > 1,
    )
  );
}

/** A page's only `<nav>` for wide screens is its menu, though the header is called a top bar. */
function isUtility({ block, blocks }: Claim): boolean {
  if (!(block.hints & Hint.utility) || headingsIn(block.items) > 2) return false;
  const isRival = ({ hints }: SiteBlock): boolean =>
    (hints & (Hint.nav | Hint.header)) !== 0 &&
    !(hints & (Hint.utility | Hint.mobile | Hint.footer));
  return !(block.hints & Hint.navElement) || blocks.some(isRival);
}

function hasColumns({ children }: SiteItem): boolean {
  return children.filter(({ isColumn }) => isColumn).length > 1;
}

function isWideMenu({ hints, items }: SiteBlock): boolean {
  const isOther = (hints & (Hint.mobile | Hint.utility)) !== 0;
  return isBar(hints) && !isOther && items.length > 3 && headingsIn(items) > 1;
}

/** Scripts may draw a bar's dropdowns, while the menu for phones has them all in its markup. */
function isPartial({ block, blocks }: Claim): boolean {
  const labelsOf = ({ items }: SiteBlock): string[] =>
    items.map(({ label }) => label.toLowerCase());
  const own = labelsOf(block);
  return blocks.some((other) => {
    if (isFooter(other) || other.targets.size <= 2 * block.targets.size) return false;
    const theirs = labelsOf(other);
    return (
      own.filter((label) => theirs.includes(label)).length >= Math.max(2, 0.75 * own.length) &&
      other.items.some(({ children }, place) => children.length > 1 && !own.includes(theirs[place]))
    );
  });
}

/** A panel may stand apart with nothing to tie it to its button, while another form of the menu has it in place. */
function isDropdown({ block: { items, targets, hints }, blocks }: Claim): boolean {
  // This is a bar whose other entries lead nowhere.
  if (items.length === 1 && hints & Hint.incomplete) return false;
  const isSame = ({ children }: SiteItem): boolean => {
    const own = targetsIn(children);
    return Math.min(shareIn(own, targets), shareIn(targets, own)) >= 0.8;
  };
  return blocks.some(
    (other) =>
      other.items !== items &&
      other.items.length > 2 &&
      other.hints & Hint.nav &&
      !isFooter(other) &&
      other.targets.size > targets.size + 1 &&
      other.items.some(isSame),
  );
}
