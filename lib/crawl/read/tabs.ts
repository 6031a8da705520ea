import { Hint } from "./hints";
import { isLink, itemOf, type Holder, type Part } from "./parts";
import { withChildren } from "./sub-menu";

/** Tabs stand at the start of their dropdown, after a title or a teaser at most. */
const LATEST_PLACE = 4;

/**
 * A dropdown may have a row of tabs, then a pane for each, and nothing but their order to tie them.
 * Returns its parts with each pane under its tab.
 */
export function withPanes(parts: Part[], { holder }: Holder): Part[] {
  if (!holder.isInEntry) return parts;
  for (const [place, { members }] of parts.slice(0, LATEST_PLACE).entries()) {
    if (!members) continue;
    const tabs = tabsIn(members);
    // The panes are in one box, or else follow the tabs one by one.
    const boxed = parts.at(place + 1)?.members ?? [];
    const isBoxed = areTabs(tabs, boxed);
    const panes = isBoxed ? boxed : parts.slice(place + 1);
    if (isBoxed || areTabs(tabs, panes))
      return [
        ...parts.slice(0, place),
        ...tabs.map((tab, index) => withPane(tab, panes[index])),
        ...members.slice(tabs.length),
        ...(isBoxed ? parts.slice(place + 2) : []),
      ];
  }
  return parts;
}

/** A teaser or a link may follow tabs that are buttons. */
function tabsIn(row: Part[]): Part[] {
  const end = row.findIndex((part) => !isButton(part));
  return end > 1 ? row.slice(0, end) : row;
}

function isButton(part: Part): boolean {
  const isNamed = (part.own & (Hint.toggle | Hint.entry)) !== 0;
  return isBare(part) && !isLink(part) && (isNamed || part.isDead === true);
}

function isBare(part: Part): boolean {
  return part.isSingle && itemOf(part).children.length === 0;
}

/** Unless they are buttons, only a mark on the first tab or pane tells them from a list beside columns. */
function areTabs(tabs: Part[], panes: Part[]): boolean {
  const startsOpen = (row: Part[]): boolean =>
    row.findLastIndex(({ own }) => own & Hint.current) === 0;
  return (
    tabs.length === panes.length &&
    tabs.every(isBare) &&
    panes.some((pane) => pane.blocks.length > 0 && !isBare(pane)) &&
    (startsOpen(tabs) || startsOpen(panes) || tabs.every(isButton))
  );
}

function withPane(tab: Part, pane: Part): Part {
  return withChildren(
    { ...tab, own: tab.own | Hint.toggle },
    [pane],
    [{ says: "is a tab, with a pane in the same place of a row" }],
  );
}
