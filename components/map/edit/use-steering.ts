import { startTransition, useOptimistic } from "react";
import { toast } from "sonner";
import {
  arrangeAction,
  decideAction,
} from "@/app/projects/[projectId]/scenarios/[scenarioId]/result/actions";
import { mistakeIn } from "@/components/pages/messages";
import type { ResultSource } from "@/components/result/use-solved";
import type { ScenarioSession } from "@/components/scenarios/use-scenario";
import { attempt } from "@/components/ui/use-action";
import { PageEditor } from "@/lib/editing/editor";
import type { Edit } from "@/lib/editing/schema";
import {
  isArrangement,
  isBlank,
  subjectOf,
  type Arrangement,
  type Decision,
} from "@/lib/plan/decisions";

/** One thing that a planner does. `edits` are for all scenarios, and the rest for this one. */
export interface Steer {
  edits?: Edit[];
  decisions?: Decision[];
  /** Decisions to take away. */
  without?: Decision[];
}

export interface Steering {
  /** The decisions that hold. A name or an order is among them at once, while it is being stored. */
  decisions: Decision[];
  /** Makes a change that is undone in one step, and says who it is for. False if it was refused. */
  steer: (label: string, change: Steer) => boolean;
}

export function useSteering(
  { projectId, scenarioId }: ResultSource,
  saved: Decision[],
  editor: PageEditor,
  session: ScenarioSession,
): Steering {
  const [decisions, show] = useOptimistic(saved, (earlier, made: Arrangement) => [
    ...earlier.filter((one) => subjectOf(one) !== subjectOf(made)),
    ...(isBlank(made) ? [] : [made]),
  ]);

  function arrange(arrangement: Arrangement): void {
    startTransition(async () => {
      show(arrangement);
      const outcome = await attempt(arrangeAction(projectId, { scenarioId, arrangement }));
      if (!outcome.ok) toast.error(outcome.message, { id: "menu-choice" });
    });
  }

  function store(made: Decision[], gone: Decision[]): void {
    for (const one of gone.filter(isArrangement))
      arrange({ ...one, title: undefined, order: undefined });
    made.filter(isArrangement).forEach(arrange);
    const [decisions, without] = [made, gone].map((some) =>
      some.filter((one) => !isArrangement(one)),
    );
    if (decisions.length + without.length > 0)
      session.follow(() => decideAction(projectId, { scenarioId, decisions, without }));
  }

  function steer(
    label: string,
    { edits = [], decisions: made = [], without = [] }: Steer,
  ): boolean {
    const among = (some: Decision[]) => (one: Decision) =>
      some.some((other) => subjectOf(other) === subjectOf(one));
    const earlier = decisions.filter(among([...made, ...without]));
    const aside =
      made.length + without.length === 0
        ? undefined
        : {
            make: () => store(made, without),
            takeBack: () =>
              store(
                earlier,
                made.filter((one) => !among(earlier)(one)),
              ),
          };
    const scope = edits.length > 0 ? "for all scenarios" : "for this scenario";
    const mistake = mistakeIn(() => editor.change(`${label}, ${scope}`, edits, aside));
    if (mistake) toast.error(mistake.message);
    return !mistake;
  }

  return { decisions, steer };
}
