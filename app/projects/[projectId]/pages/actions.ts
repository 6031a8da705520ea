"use server";

import * as z from "zod";
import { editorAction, viewerAction } from "@/app/_server/actions";
import { editsAsJsonSchema } from "@/lib/editing/schema";
import { editPages } from "@/lib/server/pages/edits";
import { readPageUpdate } from "@/lib/server/pages/reads";

// Pages and edits travel as JSON text: React's own encoding is slow for many thousands of objects.

const revisionSchema = z.int32().nonnegative();

export const readPagesAction = viewerAction(
  z.object({ since: revisionSchema.optional() }),
  async (access, { since }) => JSON.stringify(await readPageUpdate(access, since)),
);

export const editPagesAction = editorAction(
  z.object({ edits: editsAsJsonSchema, since: revisionSchema }),
  async (access, { edits, since }) => {
    const outcome = await editPages(access, edits);
    return JSON.stringify({ ...outcome, update: await readPageUpdate(access, since) });
  },
);
