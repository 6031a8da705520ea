"use server";

import * as z from "zod";
import { editorAction } from "@/app/_server/actions";
import { linkTo } from "@/app/_server/links";
import { refreshing } from "@/app/_server/refreshing";
import { idSchema } from "@/lib/server/ids";
import { budgetChangeSchema, ownerIdsSchema, ownerNameSchema } from "@/lib/server/owners/schema";
import {
  addOwner,
  createLinks,
  removeOwner,
  renameOwner,
  revokeLink,
  setBudget,
  setRoundClosed,
} from "@/lib/server/owners/writes";

export const addOwnerAction = editorAction(ownerNameSchema, refreshing(addOwner));

export const renameOwnerAction = editorAction(
  z.object({ id: idSchema, name: ownerNameSchema }),
  refreshing(renameOwner),
);

export const removeOwnerAction = editorAction(idSchema, refreshing(removeOwner));

export const setBudgetAction = editorAction(budgetChangeSchema, refreshing(setBudget));

export const createOwnerLinksAction = editorAction(ownerIdsSchema, async (access, ids) => {
  const links = await refreshing(createLinks)(access, ids);
  const start = await linkTo("/owner/");
  return links.map(({ name, token }) => ({ name, link: start + token }));
});

export const revokeOwnerLinkAction = editorAction(idSchema, refreshing(revokeLink));

export const setRoundClosedAction = editorAction(z.boolean(), refreshing(setRoundClosed));
