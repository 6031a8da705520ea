import * as z from "zod";
import type { LikelyPair } from "@/lib/merge/identify";
import { MAX_PAGES } from "@/lib/plan/bounds";
import { pathSchema } from "@/lib/plan/values";
import type { PageWrite, Position } from "@/lib/server/pages/writes";
import type { Base } from "@/lib/server/scenarios/source";
import type { ReadingChanges, NewReading } from "@/lib/server/today/schema";

/** What a planner has chosen in a merge's preview. */
export const mergeChoicesSchema = z.object({
  samePages: z
    .array(z.object({ from: pathSchema, to: pathSchema }))
    .max(MAX_PAGES)
    .optional(),
  takeSite: z.array(z.string().max(100)).max(MAX_PAGES).optional(),
});

/** What a new reading would do. */
export interface MergePreview extends ReadingChanges {
  likelyPairs: LikelyPair[];
}

/** A project, as a worker needs it for a merge. */
export interface MergeBasis extends Base {
  nextId: number;
  named: number[];
}

/** All that a merge stores. It holds only while the project is at the revision that it was worked out from. */
export interface MergeWrites {
  revision: number;
  site: string | undefined;
  home: string;
  nextId: number;
  pages: PageWrite[];
  /** Of the pages that were there, those whose place in the order changes. */
  positions: Position[];
  reading?: NewReading;
}
