import { entriesAbove, isEntry, targetOf, type NavigationEntry } from "@/lib/navigation/entry";
import type { Differences } from "@/lib/navigation/steps/differences";
import { isInMenu } from "@/lib/navigation/steps/match-entries";
import { whereIs } from "@/lib/navigation/steps/sentences";
import { groupBy } from "@/lib/plan/group-by";
import { isSiteWide } from "@/lib/plan/places";
import { pageKey } from "@/lib/plan/urls";

// The same differences that make the steps, told page by page.

/** A page that the layout lists in a menu where the plan's own site does not. */
export interface AuditedChange {
  path: string;
  label: string;
  /** That menu, as in "the main menu" or "Study › More". */
  menu: string;
  done: boolean;
}

export interface Drift {
  path: string;
  label: string;
  kind: "added" | "removed" | "moved" | "relabelled";
  /** The menus that it stood in and stands in, or for "relabelled" its labels. */
  before?: string;
  after?: string;
}

export function changesOf(work: Differences, left: Differences): AuditedChange[] {
  const isMoved = ({ entries }: Differences, entry: NavigationEntry): boolean =>
    entries.get(entry)?.fate !== "leaves" && entries.get(entry)?.aspects.includes("place") === true;
  return work.match.after.flatMap((entry) => {
    const path = pageOf(entry);
    return path !== undefined && isMoved(work, entry)
      ? { path, label: entry.label, menu: menuNameOf(entry), done: !isMoved(left, entry) }
      : [];
  });
}

/** Only the menus drift. A new post in a list is the site going about its business. */
export function driftOf({ match, entries }: Differences): Drift[] {
  const [before, after] = [match.before, match.after].map((side) =>
    groupBy(
      side.filter(isInMenu).sort((a, b) => a.level - b.level),
      (entry) => {
        const path = pageOf(entry);
        return path && pageKey(path);
      },
    ),
  );
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((key): Drift | [] => {
    const [was = [], is = []] = [before.get(key), after.get(key)];
    const first = is.at(0) ?? was[0];
    const page = { path: pageOf(first) ?? key, label: first.label };
    const [from, to] = [was, is].map((side) => side.map(menuNameOf).join(" and in "));
    const aspects = [...was, ...is].flatMap((entry) => entries.get(entry)?.aspects ?? []);

    if (was.length === 0) return { ...page, kind: "added", after: to };
    if (is.length === 0) return { ...page, kind: "removed", before: from };
    if (aspects.includes("place")) return { ...page, kind: "moved", before: from, after: to };
    return aspects.includes("label")
      ? { ...page, kind: "relabelled", before: was[0].label, after: first.label }
      : [];
  });
}

function pageOf(entry: NavigationEntry): string | undefined {
  return [targetOf(entry)].find((target) => target?.startsWith("/"));
}

function menuNameOf(entry: NavigationEntry): string {
  if (isSiteWide(entry.place)) return whereIs(entry);
  const trail = entriesAbove(entry)
    .slice(1)
    .filter(isEntry)
    .map(({ label }) => label)
    .join(" › ");
  return entry.place === "list"
    ? `a list on ${trail || "the home page"}`
    : trail || "the main menu";
}
