import { Hint } from "../read/hints";
import type { SiteBlock } from "./site";

/** Without a name that says so, a block is the footer if this much of the text stands before it. */
const FOOT_OF_PAGE = 0.75;
const OTHER_PARTS =
  Hint.header | Hint.primary | Hint.sidebar | Hint.mobile | Hint.nav | Hint.content;

export function isFooter({ hints, position }: SiteBlock): boolean {
  return (hints & Hint.footer) !== 0 || (position >= FOOT_OF_PAGE && !(hints & OTHER_PARTS));
}

/** Whether it stands in a page's content, and nothing names it as a menu. */
export function isInText({ hints }: SiteBlock): boolean {
  return (hints & (Hint.content | Hint.nav | Hint.sidebar | Hint.header)) === Hint.content;
}
