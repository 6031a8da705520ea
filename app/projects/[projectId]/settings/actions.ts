"use server";

import { redirect } from "next/navigation";
import * as z from "zod";
import { editorAction } from "@/app/_server/actions";
import { linkTo } from "@/app/_server/links";
import { refreshing } from "@/app/_server/refreshing";
import { idSchema } from "@/lib/server/ids";
import { createInvitation, revokeInvitation } from "@/lib/server/members/invitations";
import { changeRole, removeMember } from "@/lib/server/members/members";
import { roleChangeSchema, roleSchema } from "@/lib/server/members/schema";
import { changeProjectDetails, projectDetailsSchema } from "@/lib/server/projects/details";
import { deleteProject } from "@/lib/server/projects/writes";

export const changeProjectDetailsAction = editorAction(projectDetailsSchema, changeProjectDetails);

export const inviteAction = editorAction(roleSchema, async (access, role) =>
  linkTo(`/invite/${await refreshing(createInvitation)(access, role)}`),
);

export const revokeInvitationAction = editorAction(idSchema, refreshing(revokeInvitation));

export const changeRoleAction = editorAction(roleChangeSchema, refreshing(changeRole));

export const removeMemberAction = editorAction(idSchema, refreshing(removeMember));

export const deleteProjectAction = editorAction(z.void(), async (access) => {
  await deleteProject(access);
  redirect("/");
});
