import { toast } from "sonner";
import type { Editing } from "@/components/pages/editing-context";
import { mistakeIn } from "@/components/pages/messages";
import type { Solved } from "@/components/result/use-solved";
import { moveTo, type Move } from "@/lib/analysis/decisions/moves";
import { deletePages } from "@/lib/editing/delete-pages";
import type { NavigationEntry } from "@/lib/navigation/entry";
import type { SiteMap } from "../use-site-map";
import { changeOfMove, drawsForAll, nameOfEntries, unmaking } from "./changes";
import { useMoving, type Moving } from "./use-moving";
import type { Steering } from "./use-steering";
import { useTypingCard, type TypingCard } from "./use-typing-card";

/** All that a planner can do on the map. The map and the side panel share it. */
export interface MapEditing {
  steering: Steering;
  /** None until the project's pages have come. */
  pages: Editing | undefined;
  card: TypingCard;
  moving: Moving;
  /** Who a move is for, in words. */
  scope: string;
  /** Swaps an entry with the one before it (-1) or after it (1). */
  nudge: (entry: NavigationEntry, step: -1 | 1) => void;
  remove: (entries: NavigationEntry[]) => void;
  focusMap: () => void;
}

interface EditingOptions extends Pick<MapEditing, "steering" | "pages" | "focusMap"> {
  map: SiteMap;
  solved: Solved;
  fresh: { solved: Solved; at: number } | undefined;
  setHolding: (isHolding: boolean) => void;
}

export function useMapEditing({
  map,
  steering,
  pages,
  focusMap,
  ...results
}: EditingOptions): MapEditing {
  const { planned, browsing } = map;
  const { plan } = planned;

  function onMove(move: Move): void {
    const mistake = mistakeIn(() =>
      steering.steer(`Move ${nameOfEntries(move.entries)}`, changeOfMove(move, plan, pages?.tree)),
    );
    if (mistake) toast.error(mistake.message);
  }

  function remove(entries: NavigationEntry[]): void {
    const label = `Remove ${nameOfEntries(entries)}`;
    const own = unmaking(entries, results.solved.result, steering.decisions);
    const nodes = entries.flatMap(({ id, parent }) => (parent && pages?.tree.byPath.get(id)) ?? []);
    const isSlight = nodes.every(({ page, children }) => page?.planned && children.length === 0);
    if (own) steering.steer(label, own);
    else if (!pages || nodes.length === 0)
      return void toast("Only a page, a link, a heading or a shortcut can be removed.");
    else if (isSlight) steering.steer(label, { edits: deletePages(pages.tree, nodes, "keep") });
    else return pages.start({ kind: "delete", nodes });
    const [{ parent, position }] = entries;
    browsing.select(parent?.children[position - 1] ?? parent);
    focusMap();
  }

  return {
    steering,
    pages,
    focusMap,
    remove,
    card: useTypingCard({ map, steering, pages, onDone: focusMap }),
    moving: useMoving({ ...results, map, onMove }),
    scope: drawsForAll(plan) ? "for all scenarios" : "for this scenario",
    nudge(entry, step) {
      const item = entry.parent?.children[entry.position + step];
      const move =
        item && !item.group && moveTo([entry], { item, side: step < 0 ? "before" : "after" }, plan);
      if (move && "drop" in move) onMove(move);
    },
  };
}
