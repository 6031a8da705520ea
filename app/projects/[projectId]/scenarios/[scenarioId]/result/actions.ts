"use server";

import { z } from "zod";
import { editorAction, viewerAction } from "@/app/_server/actions";
import { pathSchema } from "@/lib/plan/values";
import { startConflictSearch, startExplanation } from "@/lib/server/explanations/jobs";
import { idSchema } from "@/lib/server/ids";
import { menuEditSchema, saveMenuChoice } from "@/lib/server/menus/writes";

export const explainPageAction = viewerAction(
  z.object({ scenarioId: idSchema, path: pathSchema }),
  startExplanation,
);

export const explainConflictAction = viewerAction(idSchema, startConflictSearch);

export const saveMenuChoiceAction = editorAction(menuEditSchema, saveMenuChoice);
