import { Hint } from "../read/hints";
import { serviceShare } from "./service-links";
import {
  isInText,
  shareIn,
  targetsIn,
  type Site,
  type SiteBlock,
  type SiteItem,
  type Target,
} from "./site";

/** The menus that stand around every page. */
export interface SiteFrame {
  /** The page that they were read from. */
  page: Target;
  main: SiteItem[];
  /** Other forms of the main menu, such as the one for phones. */
  copies: SiteBlock[];
  /** The entries of each list that stands around every page. */
  lists: SiteItem[][];
  /** Whether the markup names the main menu as one. */
  isNamed: boolean;
  utility: SiteItem[];
  footer: SiteItem[];
  /** Why the choice of the main menu may be wrong. */
  doubt?: string;
}

/** Enough pages to tell what repeats. The crawl reaches the menus' own pages first. */
const SAMPLE_SIZE = 300;
/** A block is part of the frame if it repeats at least this much, against the one that repeats most. */
const REPEATS = 0.45;
/** Without a name that says so, a block is the footer if this much of the text stands before it. */
const FOOT_OF_PAGE = 0.75;
/** Blocks with less of the text between them stand together. */
const NEARBY = 0.15;
/** An announcement or a copyright line may be one long link. */
const SENTENCE = /©|^(?=.{40}).*\p{L}{3}[.!?](?: |$)|^.{70}/u;
const OTHER_PARTS =
  Hint.header | Hint.primary | Hint.sidebar | Hint.mobile | Hint.nav | Hint.content;
const NEVER_A_MENU = Hint.breadcrumbs | Hint.noise | Hint.feed;

/** Finds the main menu, the utility strip and the footer, by what repeats and by what they are called. */
export function findFrame(site: Site): SiteFrame {
  const sample = site.pages.slice(0, SAMPLE_SIZE);
  const counts = new Map<Target, number>();
  for (const page of sample) {
    const linked = new Set([page]);
    for (const { targets } of site.blocksOf(page)) for (const target of targets) linked.add(target);
    for (const target of linked) counts.set(target, (counts.get(target) ?? 0) + 1);
  }
  const repeatOf = ({ items }: SiteBlock): number => {
    // Sub-menus may show only within their own section, so the first links down each branch count.
    const targets = items.flatMap(firstTargets).filter((target) => target !== site.home);
    return (
      targets.reduce((sum, target) => sum + (counts.get(target) ?? 0), 0) /
        (targets.length * sample.length) || 0
    );
  };

  // A home page may be a door with no menus of its own.
  const frames = [site.home, ...sample.slice(1, 4)].map((page) => frameOn(page, site, repeatOf));
  const sizeOf = ({ main }: SiteFrame): number => targetsIn(main).size;
  const isDoor = sizeOf(frames[0]) < 2;
  // Its few links may repeat only because the other pages' menu has them too.
  const isBetter = (other: SiteFrame): boolean => isDoor || (other.isNamed && !frames[0].isNamed);
  const frame = frames.reduce((best, next) =>
    isBetter(next) && sizeOf(next) > sizeOf(best) ? next : best,
  );
  return { ...frame, footer: lastingLinks(frame, sample, site) };
}

/** Without the links that only one page has in its footer, such as "Next" or "Edit this page". */
function lastingLinks({ page, footer }: SiteFrame, sample: Target[], site: Site): SiteItem[] {
  const keyOf = ({ label, target }: SiteItem): string => `${label}\n${target?.address}`;
  const blocks = sample.flatMap((other) => (other === page ? [] : site.blocksOf(other)));
  const lists = new Set(blocks.flatMap((block) => (isFooter(block) ? [block.items] : [])));
  const elsewhere = new Set([...lists].flatMap(linksIn).map(keyOf));
  const lasting = footer.filter((item) => elsewhere.has(keyOf(item)));
  // A home page may have a footer of its own.
  return lasting.length * 2 >= footer.length ? lasting : footer;
}

function frameOn(page: Target, site: Site, repeatOf: (block: SiteBlock) => number): SiteFrame {
  const blocks = site
    .blocksOf(page)
    .filter(({ hints }) => !(hints & NEVER_A_MENU) || hints & Hint.primary);
  const most = Math.max(0, ...blocks.map(repeatOf));
  const repeats = (block: SiteBlock): boolean =>
    // Links to other sites cannot be counted, and go by what their block is called.
    block.items.some((item) => firstTargets(item).some((target) => target !== site.home))
      ? repeatOf(block) >= REPEATS * most
      : (block.hints & (Hint.header | Hint.footer | Hint.nav)) !== 0 &&
        !(block.hints & Hint.content);
  const framing = blocks.filter(repeats);

  const scoreOf = (block: SiteBlock): number => {
    const has = (hint: number): number => Number((block.hints & hint) !== 0);
    const size = Math.log2(1 + block.targets.size - Number(block.targets.has(site.home)));
    const named = 1.5 * has(Hint.primary) + has(Hint.nav) + has(Hint.header);
    const against =
      1.5 * has(Hint.mobile) +
      2 * has(Hint.utility) +
      2 * has(Hint.languages) +
      4 * serviceShare(block.items) +
      0.5 * has(Hint.sidebar) +
      2 * Number(isInText(block)) +
      6 * Number(isFooter(block));
    return size > 0 ? size + named - against + (2 * repeatOf(block)) / most : -Infinity;
  };
  const [best, second] = framing
    .filter((block) => scoreOf(block) > -Infinity)
    .sort((a, b) => scoreOf(b) - scoreOf(a));
  const main = best && !(best.hints & Hint.footer) ? best : undefined;
  const lists = framing.map(({ items }) => items);
  const isNamed = ((main?.hints ?? 0) & Hint.nav) !== 0;
  const frame: SiteFrame = { page, main: [], copies: [], lists, isNamed, utility: [], footer: [] };

  const inMain = new Set(main?.targets);
  const joining = new Set(main ? [main] : []);
  for (const block of framing.toSorted((a, b) => scoreOf(b) - scoreOf(a) || 0)) {
    if (block === main || isFooter(block) || isInText(block)) continue;
    if (shareIn(block.targets, inMain) >= 0.5 || block.hints & Hint.mobile & ~(main?.hints ?? 0))
      frame.copies.push(block);
    else if (main && belongsTo(block, main)) {
      joining.add(block);
      for (const target of block.targets) inMain.add(target);
    }
  }
  // A drawer with a copy of the menu may have a few other links too.
  for (const block of joining) {
    const { landmark } = block;
    const isInCopy = frame.copies.some(
      (copy) => copy.landmark === landmark && shareIn(main?.targets ?? inMain, copy.targets) > 0.5,
    );
    if (landmark !== 0 && landmark !== main?.landmark && isInCopy) joining.delete(block);
  }
  for (const block of framing) {
    if (joining.has(block)) frame.main.push(...block.items);
    else if (isFooter(block)) frame.footer.push(...linksIn(block.items));
    else if (!frame.copies.includes(block) && isStrip(block, main))
      frame.utility.push(...linksIn(block.items));
  }
  // A picker of versions or languages may have only the present one.
  const leadsOn = ({ target, children }: SiteItem): boolean =>
    target !== undefined || linksIn(children).some((link) => link.target !== site.home);
  frame.main = withoutName(frame.main.filter(leadsOn), site.home);

  const isClose =
    main &&
    second &&
    !joining.has(second) &&
    !frame.copies.includes(second) &&
    scoreOf(main) - scoreOf(second) < 1;
  if (isClose)
    frame.doubt = "Another list of links on every page looks almost as much like the main menu.";
  else if (main && !(main.hints & (Hint.nav | Hint.header)))
    frame.doubt = "Nothing names this list as a menu, but it stands on most pages.";
  return frame;
}

/** One heading over the whole menu is its name, unless it is a page of the site. */
function withoutName(items: SiteItem[], home: Target): SiteItem[] {
  const [head, ...others] = items.filter(
    ({ target, children }) => target !== home || children.length > 0,
  );
  if (!head || others.length > 0 || head.children.length === 0) return items;
  if (head.target?.path !== undefined && head.target !== home) return items;
  const isBesideHome = items.length > 1;
  // Home and one plain dropdown make a small menu.
  if (isBesideHome && head.children.every(({ children }) => children.length === 0)) return items;
  return withoutName(
    items.flatMap((item) => (item === head ? item.children : item)),
    home,
  );
}

function isFooter({ hints, position }: SiteBlock): boolean {
  return (hints & Hint.footer) !== 0 || (position >= FOOT_OF_PAGE && !(hints & OTHER_PARTS));
}

/** A main menu may come in pieces, such as the halves on both sides of a logo. */
function belongsTo(block: SiteBlock, main: SiteBlock): boolean {
  const apart = block.hints & ~main.hints;
  if (apart & (Hint.utility | Hint.languages)) return false;
  if (block.landmark !== 0 && block.landmark === main.landmark) return true;
  if (apart & Hint.content || serviceShare(block.items) >= 0.5) return false;
  const hasDropdown = block.items.some(({ children }) => targetsIn(children).size > 1);
  const isBeside = (block.hints & main.hints & (Hint.header | Hint.sidebar)) !== 0;
  // Where nothing has a name, one column of headings and links may be cut into several lists.
  const goesOn =
    (block.hints | main.hints) === 0 &&
    Math.abs(block.position - main.position) < NEARBY &&
    [block, main].every(({ items }) => items.some(({ children }) => children.length > 0));
  return (
    (block.hints & Hint.primary) !== 0 ||
    (hasDropdown && isBeside) ||
    goesOn ||
    (apart & Hint.sidebar && block.hints & Hint.nav) > 0
  );
}

function isStrip({ hints, position }: SiteBlock, main: SiteBlock | undefined): boolean {
  const isAbove =
    main !== undefined && position <= main.position && !(hints & (Hint.content | Hint.sidebar));
  return (hints & (Hint.header | Hint.utility)) !== 0 || isAbove;
}

function firstTargets({ target, children }: SiteItem): Target[] {
  return target?.path === undefined ? children.flatMap(firstTargets) : [target];
}

/** The footer and the utility strip show all their links at once, whatever headings they stand under. */
function linksIn(items: SiteItem[]): SiteItem[] {
  return items.flatMap((item) => [
    ...(item.target && !SENTENCE.test(item.label) ? [{ ...item, children: [] }] : []),
    ...linksIn(item.children),
  ]);
}
