import { Hint } from "./hints";
import { isLink, PROSE, type Block, type Item, type Part } from "./parts";

/** Gives a titled group the links that stand over the next column's first title. Nothing if there are none. */
export function withRunOnGroups(children: Item[], columns: Block[]): Item[] | undefined {
  const rests = new Map<Item, Item[]>();
  for (const [place, { items }] of columns.entries()) {
    const group = columns[place - 1]?.items.at(-1);
    const end = items.findIndex((item) => item.children.length > 0);
    if (group && isTitledGroup(group) && end > 0 && isTitledGroup(items[end]))
      rests.set(group, items.slice(0, end));
  }
  return rests.size > 0 ? regrouped(children, rests) : undefined;
}

/** Makes titles of the links that start several columns in a style of their own. Nothing if none do. */
export function underLeadingLinks(children: Item[], columns: Block[]): Item[] | undefined {
  const { lead } = columns.find((column) => column.lead) ?? {};
  const led = columns.filter((column) => lead && column.lead === lead);
  if (led.length < 2) return undefined;
  return regrouped(children, new Map(led.map(({ items }) => [items[0], items.slice(1)])));
}

/**
 * A dropdown's parts, without a rule or a description that parts a column's title from its links. A title
 * with a description heads only a plain list: before anything else, it introduces the whole panel.
 */
export function withoutBlurbs(parts: Part[]): Part[] {
  return parts.flatMap((part, place) => {
    const [before, after] = [parts[place - 1], parts.at(place + 1)];
    if (part.hasBlurb && after && !isPlainList(after)) return PROSE;
    const isUnderTitle = part.isBreak && before?.isSingle && before.own & Hint.heading;
    if (!isUnderTitle || !after) return part;
    return isPlainList(after) || (part.isRule && !isLink(before)) ? [] : part;
  });
}

function isPlainList({ isSingle, blocks }: Part): boolean {
  const isPlain = ({ items }: Block): boolean => items.every(({ children }) => !children.length);
  return !isSingle && blocks.length > 0 && blocks.every(isPlain);
}

/** The `lead` of the column that these parts make. */
export function leadOf(parts: Part[]): string | undefined {
  const isAnchor = (part: Part): boolean => part.isSingle && (part.isDead || isLink(part));
  if (parts.length < 2 || !parts.every(isAnchor)) return undefined;
  const [first, second] = [styleOf(parts[0]), styleOf(parts[1])];
  const isAlone = first !== second && parts.slice(2, -1).every((part) => styleOf(part) === second);
  return isAlone ? first : undefined;
}

function styleOf({ blocks: [{ holder }], own }: Part): string {
  return `${own & Hint.heading} ${holder.attributes.class?.replace(/\d+/g, "")}`;
}

/** Moves entries under the titles that `groups` gives them. */
function regrouped(children: Item[], groups: Map<Item, Item[]>): Item[] {
  const moved = new Set([...groups.values()].flat());
  return children.flatMap((child) => {
    const group = groups.get(child);
    if (group) return { ...child, children: child.children.concat(group), isColumn: true };
    return moved.has(child) ? [] : child;
  });
}

function isTitledGroup({ address, children }: Item): boolean {
  return address === undefined && children.length > 0;
}
