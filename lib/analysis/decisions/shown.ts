import type { Shown } from "@/lib/plan/decisions";
import { listEntries, type Placement } from "@/lib/plan/entries";
import type { Entry, Result } from "@/lib/plan/result";

/** What a plan needs to know of a result, as its `shown`, to keep it among layouts that rank the same. */
export function shownOf({ changes, missed, tree }: Result): Shown {
  const promotions = (): Shown["changes"] =>
    listEntries(tree).flatMap(({ entry: { promoted, path }, parent }) =>
      promoted && path && parent?.entry.path
        ? { kind: "shortcut" as const, path, menu: parent.entry.path }
        : [],
    );
  return changes ? { changes, missed: [] } : { changes: promotions(), missed };
}

/** The paths of the entries that stand in another menu than they did. What is beneath one moves with it. */
export function movedBetween(before: Entry, after: Entry): Set<string> {
  const was = new Map(
    listEntries(before).map((placement) => [placement.entry.path, standingOf(placement)]),
  );
  const moved = listEntries(after).filter(
    (placement) => was.get(placement.entry.path) !== standingOf(placement),
  );
  return new Set(moved.flatMap(({ entry }) => entry.path ?? []));
}

/** Its section, its place, and how many generated menus it is in. */
function standingOf({ entry, parent, depth }: Placement): string {
  let section = parent;
  while (section?.entry.kind === "menu") section = section.parent;
  return `${entry.place} ${depth - (section?.depth ?? 0)} ${section?.entry.path}`;
}
