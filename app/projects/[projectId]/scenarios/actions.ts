"use server";

import { redirect } from "next/navigation";
import * as z from "zod";
import { editorAction, viewerAction } from "@/app/_server/actions";
import { refreshing } from "@/app/_server/refreshing";
import { SWEEP_AXES } from "@/lib/analysis/compare/sweep-axes";
import { plainText } from "@/lib/plan/values";
import { idSchema } from "@/lib/server/ids";
import { publishScenario } from "@/lib/server/publishing/writes";
import { startSweep } from "@/lib/server/results/comparing";
import { startSolve } from "@/lib/server/results/solving";
import { searchPages } from "@/lib/server/scenarios/overrides";
import {
  overrideSchema,
  scenarioChangeSchema,
  scenarioNameSchema,
} from "@/lib/server/scenarios/schema";
import {
  changeScenario,
  chooseScenario,
  createScenario,
  deleteScenario,
  duplicateScenario,
  renameScenario,
  setOverride,
} from "@/lib/server/scenarios/writes";
import { suggestionChangeSchema } from "@/lib/server/suggestions/schema";
import { setSuggestionUndone } from "@/lib/server/suggestions/writes";

const scenario = z.object({ id: idSchema });
const named = scenario.extend({ name: scenarioNameSchema });

export const createScenarioAction = editorAction(scenarioNameSchema, async (access, name) =>
  redirect(`/projects/${access.projectId}/scenarios/${await createScenario(access, name)}`),
);

export const duplicateScenarioAction = editorAction(named, async (access, { id, name }) =>
  redirect(`/projects/${access.projectId}/scenarios/${await duplicateScenario(access, id, name)}`),
);

export const renameScenarioAction = editorAction(
  named,
  refreshing((access, { id, name }) => renameScenario(access, id, name)),
);

export const deleteScenarioAction = editorAction(idSchema, async (access, id) => {
  await deleteScenario(access, id);
  redirect(`/projects/${access.projectId}/scenarios`);
});

export const chooseScenarioAction = editorAction(
  scenario.extend({ chosen: z.boolean() }),
  refreshing((access, { id, chosen }) => chooseScenario(access, id, chosen)),
);

export const publishScenarioAction = editorAction(
  scenario.extend({ solvedAt: z.int() }),
  async (access, shown) =>
    redirect(`/projects/${access.projectId}/scenarios/${await publishScenario(access, shown)}`),
);

export const changeScenarioAction = editorAction(
  scenario.extend({ change: scenarioChangeSchema }),
  (access, { id, change }) => changeScenario(access, id, change),
);

export const setOverrideAction = editorAction(
  scenario.extend({ override: overrideSchema }),
  (access, { id, override }) => setOverride(access, id, override),
);

export const setSuggestionAction = editorAction(
  suggestionChangeSchema,
  refreshing(setSuggestionUndone),
);

export const searchPagesAction = editorAction(plainText("A search"), searchPages);

export const solveAction = editorAction(idSchema, startSolve);

export const sweepAction = viewerAction(
  scenario.extend({ axis: z.enum(SWEEP_AXES) }),
  (access, { id, axis }) => startSweep(access, id, axis),
);
