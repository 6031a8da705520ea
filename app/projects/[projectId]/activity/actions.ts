"use server";

import * as z from "zod";
import { editorAction, viewerAction } from "@/app/_server/actions";
import { refreshing } from "@/app/_server/refreshing";
import { listThreads } from "@/lib/server/comments/reads";
import { newCommentSchema } from "@/lib/server/comments/schema";
import { addComment, resolveThread } from "@/lib/server/comments/writes";
import { listLaterWork } from "@/lib/server/history/reads";
import { restorationSchema, restorePages } from "@/lib/server/history/restore";
import { restoreScenario, scenarioRestorationSchema } from "@/lib/server/history/restore-scenario";
import { listUndoConflicts, undoChange, undoSchema } from "@/lib/server/history/undo";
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

export const undoChangeAction = editorAction(undoSchema, refreshing(undoChange));

export const listUndoConflictsAction = viewerAction(undoSchema, listUndoConflicts);

export const listLaterWorkAction = viewerAction(
  undoSchema.extend({ pageId: z.int32().optional(), scenarioId: idSchema.optional() }),
  listLaterWork,
);
