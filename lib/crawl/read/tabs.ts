import { Hint } from "./hints";
import { itemOf, type Holder, type Part } from "./parts";
import { withChildren } from "./sub-menu";

/**
 * A dropdown may have a row of tabs, then a box with a pane for each, and nothing but their order to tie
 * them. Returns its parts with each pane under its tab.
 */
export function withPanes(parts: Part[], { holder }: Holder): Part[] {
  if (!holder.isInEntry) return parts;
  const place = parts.findIndex((part, index) => isRowOfTabs(part, panesAfter(parts, index)));
  if (place < 0) return parts;
  const panes = panesAfter(parts, place);
  const tabs = (parts[place].members ?? []).map((tab, index) =>
    withChildren(
      { ...tab, own: tab.own | Hint.toggle },
      [panes[index]],
      [{ says: "is a tab, with a pane in the same place of a row" }],
    ),
  );
  return [...parts.slice(0, place), ...tabs];
}

function panesAfter(parts: Part[], place: number): Part[] {
  if (!parts[place].members) return [];
  return parts.length === place + 2 ? (parts[place + 1].members ?? []) : parts.slice(place + 1);
}

/** The first tab or pane is marked as the one that shows, which tells them from a list beside columns. */
function isRowOfTabs({ members: tabs }: Part, panes: Part[]): boolean {
  const startsOpen = (row: Part[]): boolean =>
    row.findLastIndex(({ own }) => own & Hint.current) === 0;
  return (
    tabs?.length === panes.length &&
    tabs.every((tab) => tab.isSingle && itemOf(tab).children.length === 0) &&
    panes.some((pane) => !pane.isSingle || itemOf(pane).children.length > 0) &&
    panes.some(({ blocks }) => blocks.length > 0) &&
    (startsOpen(tabs) || startsOpen(panes))
  );
}
