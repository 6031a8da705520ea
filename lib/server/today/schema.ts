import * as z from "zod";
import type { Project } from "@/lib/merge/merge";
import { MAX_PAGES } from "@/lib/plan/bounds";
import { pageSchema, planSchema } from "@/lib/plan/schema";

/** Today, and the readings before it. */
export const READINGS_KEPT = 12;

/** Enough to judge a reading by. */
export const MOST_LISTED = 200;

/** What a reading changed, or would change. */
export const changesSchema = z.object({
  /** From the reading before, in words. None if that one's menus were only a guess. */
  steps: z.object({ sentences: z.array(z.string()), total: z.int() }).optional(),
  /** Where that meets the plan. */
  clashes: z
    .array(
      z.object({
        id: z.string(),
        label: z.string(),
        site: z.string(),
        plan: z.string(),
        canTakeSite: z.boolean(),
      }),
    )
    .default([]),
});

export const sideSchema = z.object({
  site: planSchema.shape.site,
  home: planSchema.shape.home,
  pages: z
    .array(
      pageSchema.extend({
        id: z
          .int()
          .min(0)
          .max(2 ** 30),
      }),
    )
    .max(MAX_PAGES),
  partialMenus: z.array(z.string()).optional(),
});

export type ReadingChanges = z.output<typeof changesSchema>;

export type Today = Project["today"] & {
  /** The paths of the entries of whose menus an import has skipped rows. */
  partialMenus?: string[];
};

/** A reading as it is stored. */
export interface PackedToday {
  hasMenus: boolean;
  content: Uint8Array<ArrayBuffer>;
}

export interface NewReading extends PackedToday {
  pages: number;
  changes: ReadingChanges;
}
