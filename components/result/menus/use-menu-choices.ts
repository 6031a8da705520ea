import { useMutation } from "@tanstack/react-query";
import { toast } from "sonner";
import { saveMenuChoiceAction } from "@/app/projects/[projectId]/scenarios/[scenarioId]/result/actions";
import { attempt } from "@/components/ui/use-action";
import { chooseMenu, replaceChoice } from "@/lib/analysis/menus/menu-choices";
import type { OutlineEntry } from "@/lib/analysis/menus/outline";
import type { MenuChoice, MenuChoices } from "@/lib/plan/schema";
import type { Outcome } from "@/lib/server/outcome";
import { solvedKey, type ResultSource, type Solved } from "../use-solved";

const OVERTAKEN =
  "Someone else has just changed this menu. Their change is kept, and yours is not.";

export interface MenuEditor {
  rename: (menu: OutlineEntry, title: string) => Promise<Outcome<unknown>>;
  /** Swaps an entry with the one before it (-1) or after it (1). */
  move: (item: OutlineEntry, step: number) => void;
  /** Gives a menu back the name and the order that the solver gave it. */
  reset: (menu: OutlineEntry) => void;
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
    rename: (menu, title) => save(menu, { ...menu.choice, ...chooseMenu(menu, {}), title }),
    move: ({ parent, position, entry }, step) => {
      const neighbour = parent?.children[position + step];
      if (!parent || !neighbour) return;
      const entries = parent.children.map((child) => child.entry);
      const order = entries.with(position, neighbour.entry).with(position + step, entry);
      showAndSave(parent, chooseMenu(parent, { title: parent.choice?.title, order }));
    },
    reset: (menu) => showAndSave(menu),
  };
  return { choices, editor };
}
