"use server";

import { z } from "zod";
import { ownerAction } from "@/app/_server/actions";
import { pathSchema } from "@/lib/plan/values";
import { idSchema } from "@/lib/server/ids";
import { readJob } from "@/lib/server/jobs/reads";
import { saveNeed, submitNeeds } from "@/lib/server/owners/needs";
import { listOwnPages } from "@/lib/server/owners/own-pages";
import { explainPlace, readPlaces } from "@/lib/server/owners/places";
import { needChangeSchema, pageQuerySchema } from "@/lib/server/owners/schema";

export const listOwnPagesAction = ownerAction(pageQuerySchema, listOwnPages);

export const saveNeedAction = ownerAction(needChangeSchema, saveNeed);

export const submitNeedsAction = ownerAction(z.void(), submitNeeds);

export const readPlacesAction = ownerAction(pageQuerySchema, readPlaces);

export const explainPlaceAction = ownerAction(pathSchema, explainPlace);

export const readOwnJobAction = ownerAction(idSchema, readJob);
