"use server";

import { refresh } from "next/cache";
import { plannerAction } from "@/app/_server/actions";
import { idSchema } from "@/lib/server/ids";
import { purgeProject, restoreProject } from "@/lib/server/projects/writes";

export const restoreProjectAction = plannerAction(idSchema, async (planner, id) => {
  await restoreProject(planner, id);
  refresh();
});

export const purgeProjectAction = plannerAction(idSchema, async (planner, id) => {
  await purgeProject(planner, id);
  refresh();
});
