import { Hint } from "../read/hints";
import { headingsIn } from "./items";
import { isNamedLanguages } from "./language-switch";
import { serviceShare } from "./service-links";
import { shareIn, targetsIn, type SiteBlock, type Target } from "./site";

interface Rule {
  name: string;
  /** A copy only fills in sub-menus. A piece's entries join the main menu's. */
  makes: "copy" | "piece" | "other";
  /** Finishes the sentence "It …". */
  says: string;
  /** `known` has the pages of the main menu and of its pieces so far. */
  holds: (block: SiteBlock, main: SiteBlock, known: Set<Target>) => boolean;
}

/** Lists with less of the page's text between them stand together. */
const NEARBY = 0.15;

/** Whether one list has a hint that another lacks. */
const differs = (one: SiteBlock, other: SiteBlock, hints: number): boolean =>
  (one.hints & ~other.hints & hints) !== 0;

const SIDE = /left|right/i;

/** Whether two lists stand alike in the markup, but for "left" and "right" in their names. */
function areHalves({ key: one = "" }: SiteBlock, { key: other = "" }: SiteBlock): boolean {
  return SIDE.test(one) && one.split(SIDE).join() === other.split(SIDE).join();
}

/** What another list is to the one that won as the main menu. The first rule that holds says. */
export const KINSHIP: Rule[] = [
  {
    name: "samePages",
    makes: "copy",
    says: "leads to the main menu's pages again",
    holds: (block, _, known) => shareIn(block.targets, known) >= 0.5,
  },
  {
    name: "forPhones",
    makes: "copy",
    says: "is the menu for phones",
    holds: (block, main) => differs(block, main, Hint.mobile),
  },
  {
    name: "sameLabels",
    makes: "copy",
    says: "has the main menu's labels again",
    holds: ({ items }, main) =>
      items.length > 1 &&
      items.every(({ label }) => main.items.some((item) => item.label === label)),
  },
  {
    name: "namedApart",
    makes: "other",
    says: "is named as something else than the main menu",
    holds: (block, main) =>
      differs(block, main, Hint.utility) || (isNamedLanguages(block) && !isNamedLanguages(main)),
  },
  {
    name: "leadsAway",
    makes: "other",
    says: "leads only to other sites, from outside the main menu's element",
    holds: (block, main) => block.targets.size === 0 && differs(main, block, Hint.navElement),
  },
  {
    name: "buttons",
    makes: "other",
    says: "is styled as buttons, unlike the main menu",
    holds: (block, main) => differs(block, main, Hint.button) && headingsIn(block.items) === 0,
  },
  {
    name: "looseLinks",
    makes: "other",
    says: "is a link or two outside the main menu's own list",
    holds: ({ items, isList }, main) =>
      !isList && items.length < Math.min(3, main.items.length) && headingsIn(items) === 0,
  },
  {
    name: "sameElement",
    makes: "piece",
    says: "is in the main menu's element",
    holds: (block, main) => block.landmark !== 0 && block.landmark === main.landmark,
  },
  {
    name: "inContent",
    makes: "other",
    says: "is in the page's content",
    holds: (block, main) => differs(block, main, Hint.content),
  },
  {
    name: "services",
    makes: "other",
    says: "is mostly links such as “Sign in”",
    holds: ({ items }) => serviceShare(items) >= 0.5,
  },
  {
    name: "namedMain",
    makes: "piece",
    says: "is named as the main menu too",
    holds: ({ hints }) => (hints & Hint.primary) !== 0,
  },
  {
    name: "otherHalf",
    makes: "piece",
    says: "is named as the main menu's other half, as on the far side of a logo",
    holds: (block, main) => block.items.length > 1 && areHalves(block, main),
  },
  {
    name: "dropdownBeside",
    makes: "piece",
    says: "has a dropdown, and stands beside the main menu",
    holds: (block, main) =>
      block.items.some(({ children }) => targetsIn(children).size > 1) &&
      (block.hints & main.hints & (Hint.header | Hint.sidebar)) !== 0,
  },
  {
    // Where nothing has a name, one column of headings and links may be cut into several lists.
    name: "goesOn",
    makes: "piece",
    says: "goes on with the main menu's headings",
    holds: (block, main) =>
      (block.hints | main.hints) === 0 &&
      Math.abs(block.position - main.position) < NEARBY &&
      headingsIn(block.items) > 0 &&
      headingsIn(main.items) > 1,
  },
  {
    name: "sidebarEverywhere",
    makes: "piece",
    says: "is a sidebar's menu that most pages have",
    holds: (block, main) =>
      differs(block, main, Hint.sidebar) && (block.hints & (Hint.nav | Hint.header)) === Hint.nav,
  },
];
