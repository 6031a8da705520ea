"use server";

import { editorAction } from "@/app/_server/actions";
import { refreshing } from "@/app/_server/refreshing";
import { stepChangeSchema } from "@/lib/server/launch/schema";
import { markStep } from "@/lib/server/launch/writes";

export const markStepAction = editorAction(stepChangeSchema, refreshing(markStep));
