import { Hint } from "../read/hints";
import { isAside, isFooter, isInText } from "./positions";
import { serviceShare } from "./service-links";
import { shareIn, targetsIn, type SiteBlock, type Target } from "./site";

interface MainMenu {
  /** The block that looks most like a main menu. */
  main?: SiteBlock;
  /** That block and those that go on with it, in the page's order. */
  pieces: SiteBlock[];
  /** Other forms of it, such as the one for phones. */
  copies: SiteBlock[];
  /** Why the choice may be wrong. */
  doubt?: string;
}

/** Blocks with less of the text between them stand together. */
const NEARBY = 0.15;

/** Chooses among the blocks around a page. `repeatOf` is 1 for the one that most pages have. */
export function findMainMenu(
  blocks: SiteBlock[],
  home: Target,
  repeatOf: (block: SiteBlock) => number,
): MainMenu {
  // A sidebar that slides in on phones is named for them too, but no other block has its links.
  const isForPhones = ({ hints, targets }: SiteBlock): boolean =>
    (hints & Hint.mobile) !== 0 &&
    blocks.some(
      (other) =>
        !(other.hints & Hint.mobile) &&
        !isFooter(other) &&
        !isInText(other) &&
        shareIn(other.targets, targets) >= 0.5 &&
        other.targets.size > 1,
    );
  const scoreOf = (block: SiteBlock): number => {
    const size = block.targets.size - Number(block.targets.has(home));
    const looks = looksOf(block) - 1.5 * Number(isForPhones(block)) - 2 * Number(size === 1);
    return size > 0 ? Math.log2(1 + size) + 3 * repeatOf(block) + looks : -Infinity;
  };
  const ranked = blocks.toSorted((a, b) => scoreOf(b) - scoreOf(a) || 0);
  const [main, second] = ranked.filter((block) => scoreOf(block) > -Infinity);
  if (!main || (main.hints & Hint.footer && isFooter(main))) return { pieces: [], copies: [] };

  const inMain = new Set(main.targets);
  const joining = new Set([main]);
  const copies: SiteBlock[] = [];
  for (const block of ranked) {
    if (block === main || isFooter(block) || isInText(block) || isAside(block)) continue;
    const isCopy =
      shareIn(block.targets, inMain) >= 0.5 ||
      block.hints & Hint.mobile & ~main.hints ||
      (block.items.length > 1 &&
        block.items.every(({ label }) => main.items.some((item) => item.label === label)));
    if (isCopy) copies.push(block);
    else if (belongsTo(block, main)) {
      joining.add(block);
      for (const target of block.targets) inMain.add(target);
    }
  }
  // A drawer with a copy of the menu may have a few other links too.
  const isInDrawer = ({ landmark }: SiteBlock): boolean =>
    landmark !== 0 &&
    landmark !== main.landmark &&
    copies.some((copy) => copy.landmark === landmark && shareIn(main.targets, copy.targets) > 0.5);
  const pieces = blocks.filter((block) => joining.has(block) && !isInDrawer(block));

  const isClose =
    second && ![...pieces, ...copies].includes(second) && scoreOf(main) - scoreOf(second) < 1;
  return { main, pieces, copies, doubt: doubtAbout(main, isClose) };
}

/** How much its names and its words speak for it. Each point is worth twice as many links. */
function looksOf(block: SiteBlock): number {
  const has = (hint: number): number => Number((block.hints & hint) !== 0);
  const named = 1.5 * has(Hint.primary) + has(Hint.nav) + has(Hint.header);
  const against =
    3 * Number(isAside(block)) +
    2 * has(Hint.utility) +
    2 * has(Hint.languages) +
    4 * serviceShare(block.items) +
    0.5 * has(Hint.sidebar) +
    2 * Number(isInText(block)) +
    6 * Number(isFooter(block));
  return named - against;
}

function doubtAbout({ hints }: SiteBlock, isClose: boolean): string | undefined {
  if (isClose)
    return "Another list of links on every page looks almost as much like the main menu.";
  return hints & (Hint.nav | Hint.header)
    ? undefined
    : "Nothing names this list as a menu, but it stands on most pages.";
}

/** A main menu may come in pieces, such as the halves on both sides of a logo. */
function belongsTo(block: SiteBlock, main: SiteBlock): boolean {
  const apart = block.hints & ~main.hints;
  if (apart & (Hint.utility | Hint.languages)) return false;
  if (block.targets.size === 0 && main.hints & ~block.hints & Hint.navElement) return false;
  if (block.landmark !== 0 && block.landmark === main.landmark) return true;
  if (apart & Hint.content || serviceShare(block.items) >= 0.5) return false;
  const hasDropdown = block.items.some(({ children }) => targetsIn(children).size > 1);
  const isBeside = (block.hints & main.hints & (Hint.header | Hint.sidebar)) !== 0;
  // Where nothing has a name, one column of headings and links may be cut into several lists.
  const goesOn =
    (block.hints | main.hints) === 0 &&
    Math.abs(block.position - main.position) < NEARBY &&
    headingsIn(block) > 0 &&
    headingsIn(main) > 1;
  return (
    (block.hints & Hint.primary) !== 0 ||
    (hasDropdown && isBeside) ||
    goesOn ||
    (apart & Hint.sidebar && block.hints & Hint.nav) > 0
  );
}

function headingsIn({ items }: SiteBlock): number {
  return items.filter(({ children }) => children.length > 0).length;
}
