import type { Shown } from "@/lib/plan/decisions";
import { listEntries } from "@/lib/plan/entries";
import type { Result } from "@/lib/plan/result";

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
