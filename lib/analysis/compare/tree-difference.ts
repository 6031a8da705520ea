import { listEntries, visibleTree, type Placement } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";
import { pageKey } from "@/lib/plan/urls";
import { withShortcutsAsLinks } from "../menus/shortcuts";
import { siteWideName } from "../menus/trail";

/** One line of an outline that shows only where two layouts differ. */
export interface DifferenceLine {
  /** How far it is indented: home is 0. */
  depth: number;
  kind: Entry["kind"];
  /** Its label. */
  title: string;
  /** "unchanged" lines only lead to the others. */
  change: "unchanged" | "arrived" | "left";
  /** The menu that it came from or went to. None if only one layout has it. */
  otherMenu?: string;
}

/**
 * The second layout, cut down to the entries that are listed elsewhere in the first. An entry that
 * only travels with its section has not moved. Generated menus are made afresh by each solve, so
 * two at the same depth in one section count as the same place.
 */
export function differenceOf(first: Entry, second: Entry): DifferenceLine[] {
  const [before, after] = [first, second].map((tree) => visibleTree(withShortcutsAsLinks(tree)));
  const was = placementsByKey(before);
  const now = placementsByKey(after);

  const departures = new Map<Entry, Omit<DifferenceLine, "depth">[]>();
  for (const [key, old] of was) {
    const host = now.get(keyOf(hostOf(old)));
    const moved = now.get(key);
    if (!old.parent || !host || (moved && hostOf(moved).entry === host.entry)) continue;
    const { kind, label: title } = old.entry;
    const left = departures.get(host.entry) ?? [];
    left.push({ kind, title, change: "left", otherMenu: moved && menuName(moved) });
    departures.set(host.entry, left);
  }

  // From the leaves up, so that a line is known to be needed before the lines that lead to it.
  const lines: DifferenceLine[] = [];
  const needed = new Set<Entry>();
  for (const placement of listEntries(after).reverse()) {
    const { entry, depth, parent } = placement;
    const old = entry.kind === "menu" ? undefined : was.get(keyOf(placement));
    const hasArrived = parent && entry.kind !== "menu" && !(old && isSamePlace(old, placement));
    const left = departures.get(entry) ?? [];
    if (!hasArrived && left.length === 0 && !needed.has(entry)) continue;

    if (parent) needed.add(parent.entry);
    for (const line of left.toReversed()) lines.push({ ...line, depth: depth + 1 });
    const line = { depth, kind: entry.kind, title: entry.label };
    lines.push(
      hasArrived
        ? { ...line, change: "arrived", otherMenu: old && menuName(old) }
        : { ...line, change: "unchanged" },
    );
  }
  return lines.reverse();
}

/** "from Study", "to Home": the other end of a line's move. */
export function describeMove({ kind, change, otherMenu }: DifferenceLine): string {
  if (change === "unchanged") return "";
  if (change === "arrived")
    return otherMenu === undefined ? (kind === "link" ? "new link" : "new") : `from ${otherMenu}`;
  return otherMenu === undefined ? "gone" : `to ${otherMenu}`;
}

/** By key, as two plans may spell one page differently. */
function placementsByKey(tree: Entry): Map<string, Placement> {
  const placements = listEntries(tree).filter(({ entry }) => entry.kind !== "menu");
  return new Map(placements.map((placement) => [keyOf(placement), placement]));
}

function keyOf({ entry }: Placement): string {
  const isShortcut = entry.kind === "link" && entry.path === undefined;
  return isShortcut ? `shortcut ${pageKey(entry.link)}` : pageKey(entry.path ?? "");
}

function menuName({ entry, parent }: Placement): string | undefined {
  const name = siteWideName(entry) ?? parent?.entry.label;
  return entry.place === "list" ? `the list of ${name}` : name;
}

/** The page or section whose menu lists it, directly or through generated menus. */
function hostOf(placement: Placement): Placement {
  let host = placement.parent ?? placement;
  while (host.entry.kind === "menu" && host.parent) host = host.parent;
  return host;
}

function isSamePlace(one: Placement, other: Placement): boolean {
  const [oneHost, otherHost] = [hostOf(one), hostOf(other)];
  return (
    one.entry.place === other.entry.place &&
    keyOf(oneHost) === keyOf(otherHost) &&
    one.depth - oneHost.depth === other.depth - otherHost.depth
  );
}
