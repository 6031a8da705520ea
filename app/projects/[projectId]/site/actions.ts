"use server";

import * as z from "zod";
import { editorAction, viewerAction } from "@/app/_server/actions";
import { refreshing } from "@/app/_server/refreshing";
import { startCrawl, stopCrawl } from "@/lib/server/crawls/crawling";
import { readCrawlState } from "@/lib/server/crawls/reads";
import { crawlRequestSchema } from "@/lib/server/crawls/schema";
import { previewWaitingCrawl, takeWaitingCrawl } from "@/lib/server/crawls/writes";
import { mergeChoicesSchema } from "@/lib/server/merging/schema";
import { startRemedyPricing } from "@/lib/server/reviews/reads";
import {
  dismissalSchema,
  findingIdSchema,
  pricingSchema,
  wishSchema,
} from "@/lib/server/reviews/schema";
import { applyRemedy, dismissFinding, stateWish } from "@/lib/server/reviews/writes";

export const startCrawlAction = editorAction(crawlRequestSchema, refreshing(startCrawl));

export const stopCrawlAction = editorAction(z.void(), refreshing(stopCrawl));

export const readCrawlAction = viewerAction(z.void(), readCrawlState);

export const previewCrawlAction = viewerAction(mergeChoicesSchema, previewWaitingCrawl);

export const takeCrawlAction = editorAction(mergeChoicesSchema, refreshing(takeWaitingCrawl));

export const dismissFindingAction = editorAction(dismissalSchema, refreshing(dismissFinding));
export const applyRemedyAction = editorAction(findingIdSchema, refreshing(applyRemedy));
export const priceRemediesAction = viewerAction(pricingSchema, startRemedyPricing);
export const stateWishAction = editorAction(wishSchema, stateWish);
