"use server";

import { editorAction } from "@/app/_server/actions";
import { mergeImport, previewImport } from "@/lib/server/imports/importing";
import { importRequestSchema, mergeRequestSchema } from "@/lib/server/imports/schema";

export const previewMergeAction = editorAction(importRequestSchema, (access, request) =>
  previewImport(request, access),
);

export const mergeImportAction = editorAction(mergeRequestSchema, (access, request) =>
  mergeImport(access, request, request.digest),
);
