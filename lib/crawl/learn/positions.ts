import { Hint } from "../read/hints";
import type { SiteBlock } from "./site";

/** Without a name that says so, a block is the footer if this much of the text stands before it. */
export const FOOT_OF_PAGE = 0.75;
const OTHER_PARTS =
  Hint.header | Hint.primary | Hint.sidebar | Hint.mobile | Hint.nav | Hint.content;

export function isFooter({ hints, position, items }: SiteBlock): boolean {
  // Links in the header may share a style with the footer's.
  if (hints & Hint.header && position < 1 - FOOT_OF_PAGE) return false;
  if (hints & Hint.footer) return true;
  // Teasers at the end of a page each say "Read more".
  const areTeasers = items.length > 1 && items.every(({ label }) => label === items[0].label);
  return position >= FOOT_OF_PAGE && !(hints & OTHER_PARTS) && !areTeasers;
}

/** Whether it stands in a page's content, and nothing names it as a menu. */
export function isInText({ hints }: SiteBlock): boolean {
  return (hints & (Hint.content | Hint.nav | Hint.sidebar | Hint.header)) === Hint.content;
}

/** Whether it is named as something else than a menu: breadcrumbs, posts or social links, say. */
export function isAside({ hints }: SiteBlock): boolean {
  return (hints & (Hint.breadcrumbs | Hint.noise | Hint.feed)) !== 0 && !(hints & Hint.primary);
}
