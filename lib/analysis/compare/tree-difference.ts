import { entriesAbove, holderOf, isEntry, type NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { EntryMatch } from "@/lib/navigation/steps/match-entries";
import { matchPages } from "@/lib/navigation/steps/match-pages";
import type { Entry } from "@/lib/plan/result";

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
export function differenceOf(first: Navigation, second: Navigation): DifferenceLine[] {
  const match = new EntryMatch(first, second, matchPages(first.plan, second.plan, []));
  const isShown = ({ kind, place }: NavigationEntry): boolean =>
    kind !== "menu" && place !== "none";
  const twinOf = (entry: NavigationEntry): NavigationEntry | undefined =>
    [match.twinOf(entry)].find((twin) => twin && isShown(twin));
  const hasMoved = (entry: NavigationEntry): boolean => {
    const twin = twinOf(entry);
    return !twin || !isSamePlace(entry, twin, match.twinOf(sectionOf(entry)));
  };

  const departures = new Map<NavigationEntry, Omit<DifferenceLine, "depth">[]>();
  for (const old of match.before.filter(isShown)) {
    const [section, moved] = [match.twinOf(sectionOf(old)), twinOf(old)];
    if (!section || !hasMoved(old) || (moved && sectionOf(moved) === section)) continue;
    const left = departures.get(section) ?? [];
    left.push({ ...lineOf(old), change: "left", otherMenu: moved && menuName(moved) });
    departures.set(section, left);
  }

  // From the leaves up, so that a line is known to be needed before the lines that lead to it.
  const lines: DifferenceLine[] = [];
  const needed = new Set<NavigationEntry | undefined>();
  for (const entry of [second.home, ...match.after].reverse()) {
    const hasArrived = entry.parent && isShown(entry) && hasMoved(entry);
    const left = departures.get(entry) ?? [];
    if (!hasArrived && left.length === 0 && !needed.has(entry)) continue;

    needed.add(holderOf(entry));
    const depth = entriesAbove(entry).filter(isEntry).length;
    for (const line of left.toReversed()) lines.push({ ...line, depth: depth + 1 });
    const old = twinOf(entry);
    lines.push(
      hasArrived
        ? { depth, ...lineOf(entry), change: "arrived", otherMenu: old && menuName(old) }
        : { depth, ...lineOf(entry), change: "unchanged" },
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

function lineOf({ kind, label }: NavigationEntry): Pick<DifferenceLine, "kind" | "title"> {
  return { kind: kind === "group" ? "menu" : kind, title: label };
}

function menuName({ parent }: NavigationEntry): string | undefined {
  return parent?.group === "list" ? `the list of ${parent.parent?.label}` : parent?.label;
}

/** The page or section whose menu lists it, directly or through generated menus. */
function sectionOf(entry: NavigationEntry): NavigationEntry {
  return entriesAbove(entry).findLast(({ kind }) => kind !== "menu" && kind !== "group") ?? entry;
}

/** `section` is the twin of the first entry's section. */
function isSamePlace(
  one: NavigationEntry,
  other: NavigationEntry,
  section: NavigationEntry | undefined,
): boolean {
  return (
    one.place === other.place &&
    section === sectionOf(other) &&
    one.level - sectionOf(one).level === other.level - section.level
  );
}
