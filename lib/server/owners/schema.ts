import * as z from "zod";
import { MAX_PENALTY } from "@/lib/plan/bounds";
import { DEFAULT_PENALTY, toCents } from "@/lib/plan/demands";
import { pageSchema } from "@/lib/plan/schema";
import { plainText, wholeNumber } from "@/lib/plan/values";
import { idSchema } from "@/lib/server/ids";
import { nameSchema } from "@/lib/server/names";

/** How many of an owner's pages are on the screen at once. */
export const PAGES_LISTED = 25;

export const ownerNameSchema = nameSchema("An owner");
export const ownerIdsSchema = z.array(idSchema).min(1).max(10_000);

export const budgetChangeSchema = z.object({
  /** Left out, it is every owner. */
  ownerId: idSchema.optional(),
  budget: wholeNumber("A budget", 0, MAX_PENALTY).nullable(),
});

/** All that an owner can say about a page. Only planners can make a limit required. */
const needSchema = pageSchema.pick({ limit: true, penalty: true, reason: true });

/** `from` is what the owner had in view. If the page no longer holds that, nothing is saved. */
export const needChangeSchema = z.object({ id: z.int32(), from: needSchema, to: needSchema });

export const pageQuerySchema = z.object({
  search: plainText("A search", 500),
  /** Keeps only the pages that have a limit. */
  limited: z.boolean(),
  /** How many matches to pass over. */
  start: z.int32().nonnegative(),
});

export type BudgetChange = z.output<typeof budgetChangeSchema>;
export type Need = z.output<typeof needSchema>;
export type NeedChange = z.output<typeof needChangeSchema>;
export type PageQuery = z.output<typeof pageQuerySchema>;

export const FIRST_PAGES: PageQuery = { search: "", limited: false, start: 0 };

/** Some of the pages that match a query. */
export interface Listing<Item> {
  items: Item[];
  start: number;
  matches: number;
}

/**
 * What a need takes from a budget, in hundredths of a point. A penalty counts even without a limit,
 * because a scenario's default limit would put it to work.
 */
export function costOf({ limit, penalty }: Need): number {
  return toCents(penalty ?? (limit === undefined ? 0 : DEFAULT_PENALTY));
}
