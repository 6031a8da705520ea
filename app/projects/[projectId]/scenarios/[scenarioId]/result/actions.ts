"use server";

import * as z from "zod";
import { editorAction, viewerAction } from "@/app/_server/actions";
import { refreshing } from "@/app/_server/refreshing";
import { arrangementSchema, decisionsSchema } from "@/lib/plan/decisions";
import { pathSchema } from "@/lib/plan/values";
import { startPricing } from "@/lib/server/decisions/reads";
import { arrangeMenu, decide, undoDecision } from "@/lib/server/decisions/writes";
import { startConflictSearch, startExplanation } from "@/lib/server/explanations/jobs";
import { idSchema } from "@/lib/server/ids";

export const explainPageAction = viewerAction(
  z.object({ scenarioId: idSchema, path: pathSchema }),
  startExplanation,
);

export const explainConflictAction = viewerAction(idSchema, startConflictSearch);

export const arrangeAction = editorAction(
  z.object({ scenarioId: idSchema, arrangement: arrangementSchema }),
  refreshing(arrangeMenu),
);

export const decideAction = editorAction(
  z.object({
    scenarioId: idSchema,
    decisions: decisionsSchema,
    without: decisionsSchema.optional(),
  }),
  decide,
);

export const undoDecisionAction = editorAction(
  z.object({ scenarioId: idSchema, id: idSchema }),
  undoDecision,
);

export const priceDecisionsAction = viewerAction(idSchema, startPricing);
