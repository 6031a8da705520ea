"use server";

import { redirect } from "next/navigation";
import * as z from "zod";
import { plannerAction } from "@/app/_server/actions";
import { firstCrawlOf, startOf } from "@/app/_server/start";
import { crawlProject } from "@/lib/server/crawls/crawling";
import { newSiteSchema } from "@/lib/server/crawls/schema";
import {
  createBlankProject,
  importProject,
  openProjectFile,
  previewImport,
} from "@/lib/server/imports/importing";
import { importRequestSchema, newProjectSchema } from "@/lib/server/imports/schema";
import { createExample } from "@/lib/server/projects/example";
import { projectNameSchema } from "@/lib/server/projects/schema";

export const crawlProjectAction = plannerAction(
  newSiteSchema,
  async (planner, { address, signIn }) => {
    redirect(firstCrawlOf(await crawlProject(planner, address, signIn)));
  },
);

export const previewProjectAction = plannerAction(importRequestSchema, (_planner, request) =>
  previewImport(request),
);

export const importProjectAction = plannerAction(newProjectSchema, async (planner, request) => {
  redirect(await startOf(await importProject(planner, request.name, request)));
});

export const blankProjectAction = plannerAction(projectNameSchema, async (planner, name) => {
  redirect(await startOf(await createBlankProject(planner, name)));
});

export const exampleProjectAction = plannerAction(z.void(), async (planner) => {
  redirect(await startOf(await createExample(planner)));
});

export const openProjectFileAction = plannerAction(z.instanceof(Blob), async (planner, file) => {
  redirect(await startOf(await openProjectFile(planner, file)));
});
