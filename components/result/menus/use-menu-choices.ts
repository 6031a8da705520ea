import { useRef, useState } from "react";
import { toast } from "sonner";
import { saveMenuChoiceAction } from "@/app/projects/[projectId]/scenarios/[scenarioId]/result/actions";
import { attempt } from "@/components/ui/use-action";
import { chooseMenu, replaceChoice } from "@/lib/analysis/menus/menu-choices";
import type { OutlineEntry } from "@/lib/analysis/menus/outline";
import type { MenuChoice, MenuChoices } from "@/lib/plan/schema";
import type { Outcome } from "@/lib/server/outcome";
import type { ResultSource } from "../use-solved";

const OVERTAKEN =
  "Someone else has just changed this menu. Their change is kept, and yours is not.";

export interface MenuEditor {
  rename: (menu: OutlineEntry, title: string) => Promise<Outcome<unknown>>;
  /** Swaps an entry with the one before it (-1) or after it (1). */
  move: (item: OutlineEntry, step: number) => void;
  /** Gives a menu back the name and the order that the solver gave it. */
  reset: (menu: OutlineEntry) => void;
}

interface ChoicesState {
  loaded: MenuChoices;
  saved: MenuChoices;
  /** With the changes that are on their way to the server. */
  shown?: MenuChoices;
}

export function useMenuChoices(
  { projectId, scenarioId }: ResultSource,
  loaded: MenuChoices,
): { choices: MenuChoices; editor: MenuEditor } {
  const [state, setState] = useState<ChoicesState>({ loaded, saved: loaded });
  if (state.loaded !== loaded) setState({ loaded, saved: loaded });
  const choices = state.shown ?? state.saved;
  const unanswered = useRef(0);

  // Actions reach the server one at a time and in order, so each may build on the one before.
  async function save(menu: OutlineEntry, next?: MenuChoice): Promise<Outcome<unknown>> {
    unanswered.current++;
    const edit = { scenarioId, previous: menu.choice, next };
    const outcome = await attempt(saveMenuChoiceAction(projectId, edit));
    const isLast = --unanswered.current === 0;
    setState(({ loaded, saved, shown }) => ({
      loaded,
      saved: outcome.ok ? outcome.value.choices : saved,
      shown: isLast ? undefined : shown,
    }));
    return outcome.ok && !outcome.value.saved ? { ok: false, message: OVERTAKEN } : outcome;
  }

  function showAndSave(menu: OutlineEntry, next?: MenuChoice): void {
    setState({ ...state, shown: replaceChoice(choices, menu.choice, next) });
    void save(menu, next).then((outcome) => {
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
