"use server";

import { redirect } from "next/navigation";
import { editorAction } from "@/app/_server/actions";
import { refreshing } from "@/app/_server/refreshing";
import { idSchema } from "@/lib/server/ids";
import { followAdvice } from "@/lib/server/studies/advice";
import {
  exclusionSchema,
  followingSchema,
  linkChangeSchema,
  newStudySchema,
  resultsUploadSchema,
  studyChangeSchema,
} from "@/lib/server/studies/schema";
import {
  changeLink,
  changeStudy,
  createStudy,
  deleteStudy,
  excludeParticipant,
  readResultsAsStudy,
} from "@/lib/server/studies/writes";

export const createStudyAction = editorAction(newStudySchema, async (access, input) => {
  redirect(`/projects/${access.projectId}/test/${await createStudy(access, input)}`);
});
export const readResultsAction = editorAction(resultsUploadSchema, async (access, input) => {
  redirect(`/projects/${access.projectId}/test/${await readResultsAsStudy(access, input)}`);
});
export const deleteStudyAction = editorAction(idSchema, async (access, id) => {
  await deleteStudy(access, id);
  redirect(`/projects/${access.projectId}/test`);
});
export const changeStudyAction = editorAction(studyChangeSchema, refreshing(changeStudy));
export const changeLinkAction = editorAction(linkChangeSchema, refreshing(changeLink));
export const excludeAction = editorAction(exclusionSchema, refreshing(excludeParticipant));
export const followAdviceAction = editorAction(followingSchema, refreshing(followAdvice));
