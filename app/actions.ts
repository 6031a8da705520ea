"use server";

import { plannerAction } from "@/app/_server/actions";
import { refreshing } from "@/app/_server/refreshing";
import { idSchema } from "@/lib/server/ids";
import { purgeProject, restoreProject } from "@/lib/server/projects/writes";

export const restoreProjectAction = plannerAction(idSchema, refreshing(restoreProject));

export const purgeProjectAction = plannerAction(idSchema, refreshing(purgeProject));
