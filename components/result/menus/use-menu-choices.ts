import { useMutation } from "@tanstack/react-query";
import { toast } from "sonner";
import { saveMenuChoiceAction } from "@/app/projects/[projectId]/scenarios/[scenarioId]/result/actions";
import { attempt } from "@/components/ui/use-action";
import type { FoldedEntry } from "@/lib/analysis/menus/fold-places";
import { chooseMenu, replaceChoice } from "@/lib/analysis/menus/menu-choices";
import type { OutlineEntry } from "@/lib/analysis/menus/outline";
import type { Entry } from "@/lib/plan/result";
import type { MenuChoice, MenuChoices } from "@/lib/plan/schema";
import type { Outcome } from "@/lib/server/outcome";
import { solvedKey, type ResultSource, type Solved } from "../use-solved";

const OVERTAKEN =
  "Someone else has just changed this menu. Their change is kept, and yours is not.";

export interface MenuEditor {
  /** An empty name gives a generated menu back the solver's. */
  rename: (menu: OutlineEntry, title: string) => Promise<Outcome<unknown>>;
  /** Swaps an entry with the one before it (-1) or after it (1). */
  move: (item: FoldedEntry, step: number) => void;
  order: (menu: OutlineEntry, order: Entry[]) => void;
  /** Gives a menu back the name and the order that the solver gave it. */
  reset: (menu: OutlineEntry) => void;
}

/** The section or menu that keeps an entry's order. None if the entry cannot be moved. */
export function movableMenuOf({ parent, group }: FoldedEntry): FoldedEntry | undefined {
  if (group || parent?.group === "none") return undefined;
  return parent?.group ? parent.parent : parent;
}

interface MenuEdit {
  previous: MenuChoice | undefined;
  next: MenuChoice | undefined;
  /** What to show until the server has answered. */
  shown: MenuChoices;
}

export function useMenuChoices(
  source: ResultSource,
  saved: MenuChoices,
): { choices: MenuChoices; editor: MenuEditor } {
  const { projectId, scenarioId } = source;
  const saving = useMutation({
    // Edits in one scope are sent one at a time and in order, so each may build on the one before.
    scope: { id: `menus ${scenarioId}` },
    async mutationFn({ previous, next }: MenuEdit, { client }): Promise<Outcome<unknown>> {
      const edit = { scenarioId, previous, next };
      const outcome = await attempt(saveMenuChoiceAction(projectId, edit));
      if (!outcome.ok) return outcome;
      const menuChoices = outcome.value.choices;
      client.setQueryData<Solved>(
        solvedKey(source),
        (solved) => solved && { ...solved, menuChoices },
      );
      return outcome.value.saved ? outcome : { ok: false, message: OVERTAKEN };
    },
  });
  const choices = saving.isPending ? saving.variables.shown : saved;

  const save = (
    menu: OutlineEntry,
    next?: MenuChoice,
    shown = choices,
  ): Promise<Outcome<unknown>> => saving.mutateAsync({ previous: menu.choice, next, shown });

  function showAndSave(menu: OutlineEntry, next?: MenuChoice): void {
    void save(menu, next, replaceChoice(choices, menu.choice, next)).then((outcome) => {
      if (!outcome.ok) toast.error(outcome.message, { id: "menu-choice" });
    });
  }

  const editor: MenuEditor = {
    rename(menu, title) {
      const { title: earlier, ...rest } = { ...menu.choice, ...chooseMenu(menu, {}) };
      return save(menu, title ? { ...rest, title } : rest.order && rest);
    },
    move(item, step) {
      const menu = movableMenuOf(item);
      const neighbour = item.parent?.children[item.position + step];
      if (!menu || !neighbour || neighbour.group) return;
      const swap = new Map([
        [item.entry, neighbour.entry],
        [neighbour.entry, item.entry],
      ]);
      const order = menu.children
        .flatMap((child) => (child.group === "none" ? [] : child.group ? child.children : child))
        .map(({ entry }) => swap.get(entry) ?? entry);
      editor.order(menu, order);
    },
    order: (menu, order) =>
      showAndSave(menu, chooseMenu(menu, { title: menu.choice?.title, order })),
    reset: (menu) => showAndSave(menu),
  };
  return { choices, editor };
}
