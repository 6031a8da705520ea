import { Hint, isBar, NAVIGATION } from "../read/hints";
import { describeList, type FoundList, type ListChoices, type ListRole } from "./found-lists";
import {
  firstTargets,
  isOverflow,
  leadsOn,
  linksIn,
  withoutColumns,
  withoutName,
  withoutTwins,
} from "./items";
import { isLanguageSwitch } from "./language-switch";
import { findMainMenu } from "./main-menu";
import { FIRST_PAGES } from "./notes";
import { isAside, isFooter } from "./positions";
import { shareIn, targetsIn, type Site, type SiteBlock, type SiteItem, type Target } from "./site";

/** The menus that stand around every page. */
export interface SiteFrame {
  /** The page that they were read from. */
  page: Target;
  main: SiteItem[];
  /** Other forms of the main menu, such as the one for phones. */
  copies: SiteBlock[];
  /** The entries of the lists around every page, which are no section's sidebar. */
  lists: SiteItem[][];
  /** Whether the markup names the main menu as one. */
  isNamed: boolean;
  utility: SiteItem[];
  footer: SiteItem[];
  /** Why the choice of the main menu may be wrong. */
  doubt?: string;
  found: FoundList[];
}

/** Enough pages to tell what repeats. The crawl reaches the menus' own pages first. */
const SAMPLE_SIZE = 300;
/** A block is part of the frame if it repeats at least this much, against the one that repeats most. */
const REPEATS = 0.45;
/** How many pages are searched for a list that has no name. */
const WITNESSES = 12;

/** Finds the main menu, the utility strip and the footer, by what repeats and by what they are called. */
export function findFrame(site: Site, choices: ListChoices): SiteFrame {
  const sample = site.pages.slice(0, SAMPLE_SIZE);
  const counts = new Map<Target, number>();
  for (const page of sample) {
    const linked = new Set([page]);
    for (const { targets } of site.blocksOf(page)) for (const target of targets) linked.add(target);
    for (const target of linked) counts.set(target, (counts.get(target) ?? 0) + 1);
  }
  const repeatOf = ({ items }: SiteBlock): number => {
    // Sub-menus may show only within their own section, so the first links down each branch count.
    const targets = firstTargets(items, site.home);
    return (
      targets.reduce((sum, target) => sum + (counts.get(target) ?? 0), 0) /
        (targets.length * sample.length) || 0
    );
  };

  // A home page may be a door with no menus of its own.
  const frames = [site.home, ...sample.slice(1, FIRST_PAGES)].map((page) =>
    frameOn(page, site, repeatOf, {}),
  );
  const sizeOf = ({ main }: SiteFrame): number => targetsIn(main).size;
  const isDoor = sizeOf(frames[0]) < 2 && !site.blocksOf(site.home).some(isMenuBar);
  // Its few links may repeat only because the other pages' menu has them too.
  const isBetter = (other: SiteFrame): boolean => isDoor || (other.isNamed && !frames[0].isNamed);
  const { page } = frames.reduce((best, next) =>
    isBetter(next) && sizeOf(next) > sizeOf(best) ? next : best,
  );
  // The page does not depend on a planner's choices, whose keys are those of its lists.
  const frame = frameOn(page, site, repeatOf, choices);
  const isChosen = frame.found.some(({ role, isChosen }) => isChosen && role === "footer");
  return isChosen ? frame : { ...frame, footer: lastingLinks(frame, sample, site) };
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

function frameOn(
  page: Target,
  site: Site,
  repeatOf: (block: SiteBlock) => number,
  choices: ListChoices,
): SiteFrame {
  const all = site.blocksOf(page);
  const choiceOf = ({ key = "" }: SiteBlock): ListRole | undefined =>
    Object.hasOwn(choices, key) ? choices[key] : undefined;
  // A name can mislead, as "slider" does on a header, so such a block may still be the main menu.
  const blocks = all.filter(
    (block) => !isAside(block) || (block.hints & Hint.nav && block.targets.size > 2),
  );
  const most = Math.max(0, ...blocks.map(repeatOf));
  const repeats = (block: SiteBlock): boolean =>
    // Links to other sites cannot be counted, and go by what their block is called.
    firstTargets(block.items, site.home).length > 0
      ? repeatOf(block) >= REPEATS * most
      : (block.hints & (Hint.header | Hint.footer | Hint.nav)) !== 0 &&
        !(block.hints & Hint.content);
  // A menu bar need not repeat. Nor need any named menu, where the other pages have none in their HTML.
  const lacksMenu = !blocks.some((block) => isNamedMenu(block) && repeats(block));
  const isExcused = (block: SiteBlock): boolean =>
    isMenuBar(block) || (lacksMenu && isNamedMenu(block));
  const framing = blocks.filter(
    (block) =>
      !choiceOf(block) && ((repeats(block) && !isStray(block, page, site)) || isExcused(block)),
  );

  const context = {
    blocks: framing,
    home: site.home,
    repeatOf: (block: SiteBlock) => repeatOf(block) / most || 0,
  };
  const { main, pieces, copies, doubt, reasons } = findMainMenu(
    context,
    all.filter((block) => choiceOf(block) === "main"),
  );

  const roleOf = (block: SiteBlock): ListRole => {
    if (pieces.includes(block)) return "main";
    if (!framing.includes(block) || isAside(block)) return choiceOf(block) ?? "none";
    if (isFooter(block)) return "footer";
    return !copies.includes(block) && isStrip(block, main) ? "utility" : "none";
  };
  const itemsOf = (role: ListRole): SiteItem[] =>
    all.flatMap((block) => (roleOf(block) === role ? block.items : []));
  const entries = itemsOf("main").filter(
    (item, _, menu) => leadsOn(item, site.home) && !isOverflow(item, menu),
  );
  const switches = new Set(entries.filter(isLanguageSwitch));
  const topics = entries.filter((item) => !switches.has(item));
  // A heading that stands in a row of entries is one of them, even if no other leads anywhere.
  const isRow = ((main?.hints ?? 0) & Hint.incomplete) !== 0;
  const menu = withoutTwins(isRow ? topics : withoutName(topics, site.home), site.home);
  // A sidebar with groups may stand on every page, and still hold the sections' menus.
  const isSpare = (block: SiteBlock): boolean =>
    !["main", "utility"].includes(roleOf(block)) &&
    !copies.includes(block) &&
    block.items.every(({ children }) => children.length > 0);
  return {
    page,
    main: (main?.hints ?? 0) & Hint.sidebar ? withoutColumns(menu) : menu,
    copies,
    lists: all.flatMap((block) =>
      choiceOf(block) || (framing.includes(block) && !isSpare(block)) ? [block.items] : [],
    ),
    isNamed: ((main?.hints ?? 0) & Hint.nav) !== 0,
    utility: linksIn([...itemsOf("utility"), ...switches]),
    footer: linksIn(itemsOf("footer")),
    doubt,
    found: all.map((block) =>
      describeList(block, context, {
        role: roleOf(block),
        isChosen: choiceOf(block) !== undefined,
        rule: reasons.get(block),
      }),
    ),
  };
}

/** Most of its entries may lead to parts of its own page. */
function isMenuBar({ hints, targets }: SiteBlock): boolean {
  const fewest = hints & Hint.incomplete ? 1 : 3;
  return (hints & Hint.navElement) !== 0 && isBar(hints) && targets.size >= fewest;
}

function isNamedMenu(block: SiteBlock): boolean {
  const { hints, targets } = block;
  return (hints & (Hint.nav | Hint.content)) === Hint.nav && targets.size > 2 && !isFooter(block);
}

/**
 * Whether a list with no menu's name is buttons, or is on no other page. Where scripts draw the menus, only
 * such lists are left.
 */
function isStray({ hints, targets, position }: SiteBlock, page: Target, site: Site): boolean {
  if (hints & NAVIGATION || targets.size === 0 || position === 0) return false;
  const others = site.pages.slice(0, WITNESSES).filter((other) => other !== page);
  const isSame = (other: SiteBlock): boolean =>
    Math.min(shareIn(targets, other.targets), shareIn(other.targets, targets)) >= 0.6;
  return (
    (hints & Hint.button) !== 0 ||
    (others.length > 1 && !others.some((other) => site.blocksOf(other).some(isSame)))
  );
}

function isStrip({ hints, position }: SiteBlock, main: SiteBlock | undefined): boolean {
  const isAbove =
    main !== undefined && position <= main.position && !(hints & (Hint.content | Hint.sidebar));
  return (hints & (Hint.header | Hint.utility)) !== 0 || isAbove;
}
