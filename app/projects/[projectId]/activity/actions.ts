"use server";

import { z } from "zod";
import { editorAction, viewerAction } from "@/app/_server/actions";
import { refreshing } from "@/app/_server/refreshing";
import { listThreads } from "@/lib/server/comments/reads";
import { newCommentSchema } from "@/lib/server/comments/schema";
import { addComment, resolveThread } from "@/lib/server/comments/writes";
import { restorationSchema, restorePages } from "@/lib/server/history/restore";
import { restoreScenario, scenarioRestorationSchema } from "@/lib/server/history/restore-scenario";
import { idSchema } from "@/lib/server/ids";

export const listThreadsAction = viewerAction(z.void(), listThreads);

export const commentAction = editorAction(newCommentSchema, addComment);

export const resolveThreadAction = editorAction(
  z.object({ id: idSchema, resolved: z.boolean() }),
  resolveThread,
);

export const restorePagesAction = editorAction(restorationSchema, refreshing(restorePages));

export const restoreScenarioAction = editorAction(
  scenarioRestorationSchema,
  refreshing(restoreScenario),
);
