"use server";

import { editorAction, viewerAction } from "@/app/_server/actions";
import { idSchema } from "@/lib/server/ids";
import { readJob } from "@/lib/server/jobs/reads";
import { cancelJob } from "@/lib/server/jobs/writes";

export const readJobAction = viewerAction(idSchema, readJob);

export const cancelJobAction = editorAction(idSchema, cancelJob);
