import { startTransition, useOptimistic } from "react";
import { toast } from "sonner";
import { arrangeAction } from "@/app/projects/[projectId]/scenarios/[scenarioId]/result/actions";
import { attempt } from "@/components/ui/use-action";
import { orderedIn } from "@/lib/analysis/decisions/drops";
import { holderOf, type NavigationEntry } from "@/lib/navigation/entry";
import { arrangementOf } from "@/lib/navigation/menu-choices";
import { isBlank, subjectOf, type Arrangement } from "@/lib/plan/decisions";
import type { MenuChoice } from "@/lib/plan/menu-choice";
import type { Outcome } from "@/lib/server/outcome";
import type { ResultSource } from "../use-solved";

export interface MenuEditor {
  /** An empty name gives a generated menu back the solver's. */
  rename: (menu: NavigationEntry, title: string) => Promise<Outcome<unknown>>;
  /** Swaps an entry with the one before it (-1) or after it (1). */
  move: (item: NavigationEntry, step: number) => void;
  order: (menu: NavigationEntry, order: NavigationEntry[]) => void;
  /** Gives a menu back the name and the order that the solver gave it. */
  reset: (menu: NavigationEntry) => void;
}

/** The section or menu that keeps an entry's order. None if the entry cannot be moved. */
export function movableMenuOf(item: NavigationEntry): NavigationEntry | undefined {
  return item.group || item.place === "none" ? undefined : holderOf(item);
}

/** Names and orders need no solve, so each shows at once, while its decision is being stored. */
export function useMenuChoices(
  { projectId, scenarioId }: ResultSource,
  saved: MenuChoice[],
): { menus: MenuChoice[]; editor: MenuEditor } {
  const [menus, show] = useOptimistic(saved, (earlier, made: Arrangement) => [
    ...earlier.filter((one) => subjectOf({ ...one, kind: "arrange" }) !== subjectOf(made)),
    ...(isBlank(made) ? [] : [made]),
  ]);

  const save = (arrangement: Arrangement): Promise<Outcome<unknown>> =>
    new Promise((resolve) =>
      startTransition(async () => {
        show(arrangement);
        resolve(await attempt(arrangeAction(projectId, { scenarioId, arrangement })));
      }),
    );
  function saveOrSay(arrangement: Arrangement): void {
    void save(arrangement).then((outcome) => {
      if (!outcome.ok) toast.error(outcome.message, { id: "menu-choice" });
    });
  }

  const editor: MenuEditor = {
    rename: (menu, title) => save(arrangementOf(menu, { title })),
    move(item, step) {
      const menu = movableMenuOf(item);
      const neighbour = item.parent?.children[item.position + step];
      if (!menu || !neighbour || neighbour.group) return;
      const swap = new Map([
        [item, neighbour],
        [neighbour, item],
      ]);
      editor.order(
        menu,
        orderedIn(menu).map((entry) => swap.get(entry) ?? entry),
      );
    },
    order: (menu, order) => saveOrSay(arrangementOf(menu, { order })),
    reset: (menu) => saveOrSay({ ...arrangementOf(menu, {}), title: undefined, order: undefined }),
  };
  return { menus, editor };
}
