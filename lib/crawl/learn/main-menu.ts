import { Hint } from "../read/hints";
import { scoreOf, sizeOf, type Context } from "./features";
import { KINSHIP } from "./kinship";
import { isAside, isFooter, isInText } from "./positions";
import { shareIn, type SiteBlock } from "./site";

interface MainMenu {
  /** The block that looks most like a main menu. */
  main?: SiteBlock;
  /** That block and those that go on with it, in the page's order. */
  pieces: SiteBlock[];
  /** Other forms of it, such as the one for phones. */
  copies: SiteBlock[];
  /** Why the choice may be wrong. */
  doubt?: string;
  /** What the rule that settled each other block says. */
  reasons: Map<SiteBlock, string>;
}

/** Chooses among the blocks around a page, unless a planner has: then the menu is those `chosen` alone. */
export function findMainMenu(context: Context, chosen: SiteBlock[]): MainMenu {
  const { blocks, home } = context;
  const scores = new Map(
    blocks.map((block) => [block, sizeOf(block, home) > 0 ? scoreOf(block, context) : -Infinity]),
  );
  const score = (block: SiteBlock): number => scores.get(block) ?? 0;
  const ranked = blocks.toSorted((a, b) => score(b) - score(a) || 0);
  const [best, second] = ranked.filter((block) => score(block) > -Infinity);
  const main =
    chosen.at(0) ?? (best && !(best.hints & Hint.footer && isFooter(best)) ? best : undefined);
  const reasons = new Map<SiteBlock, string>();
  if (!main) return { pieces: [], copies: [], reasons };

  const joining = new Set([main, ...chosen]);
  const known = new Set([...joining].flatMap(({ targets }) => [...targets]));
  const copies: SiteBlock[] = [];
  for (const block of ranked) {
    if (block === main || isFooter(block) || isInText(block) || isAside(block)) continue;
    const rule = KINSHIP.find(({ holds }) => holds(block, main, known));
    if (!rule || (rule.makes === "piece" && chosen.length > 0)) continue;
    reasons.set(block, rule.says);
    if (rule.makes === "copy") copies.push(block);
    else if (rule.makes === "piece") {
      joining.add(block);
      for (const target of block.targets) known.add(target);
    }
  }
  if (chosen.length > 0) return { main, pieces: chosen, copies, reasons };

  // A drawer with a copy of the menu may have a few other links too.
  const isInDrawer = ({ landmark }: SiteBlock): boolean =>
    landmark !== 0 &&
    landmark !== main.landmark &&
    copies.some((copy) => copy.landmark === landmark && shareIn(main.targets, copy.targets) > 0.5);
  const pieces = blocks.filter((block) => joining.has(block) && !isInDrawer(block));
  for (const block of joining)
    if (isInDrawer(block)) reasons.set(block, "is in a drawer with a copy of the main menu");

  const isClose =
    second && ![...pieces, ...copies].includes(second) && score(main) - score(second) < 1;
  return { main, pieces, copies, reasons, doubt: doubtAbout(main, isClose) };
}

function doubtAbout({ hints }: SiteBlock, isClose: boolean): string | undefined {
  if (isClose)
    return "Another list of links on every page looks almost as much like the main menu.";
  return hints & (Hint.nav | Hint.header)
    ? undefined
    : "Nothing names this list as a menu, but it stands on most pages.";
}
