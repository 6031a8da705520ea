"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import * as z from "zod";
import { plannerAction, publicAction } from "@/app/_server/actions";
import {
  credentialsSchema,
  newAccountSchema,
  nextScreenSchema,
  passwordChangeSchema,
  setupSchema,
} from "@/lib/server/auth/schema";
import { changePassword } from "@/lib/server/auth/session";
import { createAdmin } from "@/lib/server/auth/setup";
import { idSchema } from "@/lib/server/ids";
import { join, joinWithNewAccount } from "@/lib/server/members/invitations";
import { createExample } from "@/lib/server/projects/example";
import { endSession, startSession } from "./cookies";

export const setUpAction = publicAction(setupSchema, async (setup) => {
  const admin = await createAdmin(setup, await headers());
  await startSession(setup);
  const { projectId } = await createExample(admin);
  redirect(`/projects/${projectId}`);
});

export const signInAction = publicAction(
  credentialsSchema.extend({ invitation: idSchema.optional(), next: nextScreenSchema }),
  async ({ invitation, next = "/", ...credentials }) => {
    await startSession(credentials);
    redirect(invitation ? `/invite/${invitation}` : next);
  },
);

/** Public, so that it also clears the cookie of a session that has ended. */
export const signOutAction = publicAction(z.void(), async () => {
  await endSession();
  redirect("/sign-in");
});

export const changePasswordAction = plannerAction(passwordChangeSchema, async (planner, change) =>
  changePassword(planner, change, await headers()),
);

export const joinAction = plannerAction(
  z.object({ invitation: idSchema }),
  async (planner, { invitation }) => redirect(`/projects/${await join(planner, invitation)}`),
);

export const joinWithNewAccountAction = publicAction(
  newAccountSchema.extend({ invitation: idSchema }),
  async ({ invitation, ...account }) => {
    const projectId = await joinWithNewAccount(account, invitation);
    await startSession(account);
    redirect(`/projects/${projectId}`);
  },
);
