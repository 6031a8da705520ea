"use server";

import * as z from "zod";
import { ownerAction } from "@/app/_server/actions";
import { refreshing } from "@/app/_server/refreshing";
import { pathSchema } from "@/lib/plan/values";
import { listThreads } from "@/lib/server/comments/reads";
import { newCommentSchema } from "@/lib/server/comments/schema";
import { addComment } from "@/lib/server/comments/writes";
import { idSchema } from "@/lib/server/ids";
import { readJob } from "@/lib/server/jobs/reads";
import { saveNeed, submitNeeds } from "@/lib/server/owners/needs";
import { listOwnPages } from "@/lib/server/owners/own-pages";
import { explainPlace, readPlaces } from "@/lib/server/owners/places";
import { needChangeSchema, pageQuerySchema } from "@/lib/server/owners/schema";
import { answerSchema } from "@/lib/server/publishing/schema";
import { answerPlan } from "@/lib/server/publishing/writes";

export const listOwnPagesAction = ownerAction(pageQuerySchema, listOwnPages);

export const saveNeedAction = ownerAction(needChangeSchema, saveNeed);

export const submitNeedsAction = ownerAction(z.void(), submitNeeds);

export const readPlacesAction = ownerAction(pageQuerySchema, readPlaces);

export const explainPlaceAction = ownerAction(pathSchema, explainPlace);

export const readOwnJobAction = ownerAction(idSchema, readJob);

export const listOwnThreadsAction = ownerAction(z.void(), listThreads);

export const ownerCommentAction = ownerAction(newCommentSchema.omit({ change: true }), addComment);

export const answerPlanAction = ownerAction(answerSchema, refreshing(answerPlan));
