import { useState } from "react";
import { movedBetween } from "@/lib/analysis/decisions/shown";
import type { Entry } from "@/lib/plan/result";
import type { Solved } from "../use-solved";

const NONE: ReadonlySet<string> = new Set();

/** The paths of the entries that the latest decision, or its undoing, has moved. */
export function useMoved({ plan, result: { tree } }: Solved): ReadonlySet<string> {
  const decided = JSON.stringify(plan.decisions);
  const [seen, setSeen] = useState<{ tree: Entry; decided: string; moved: ReadonlySet<string> }>({
    tree,
    decided,
    moved: NONE,
  });
  if (seen.tree !== tree) {
    setSeen({
      tree,
      decided,
      moved: seen.decided === decided ? NONE : movedBetween(seen.tree, tree),
    });
  }
  return seen.moved;
}
