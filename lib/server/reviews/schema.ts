import * as z from "zod";
import { IMPORTANCE, type Importance } from "@/lib/plan/importance";
import { pathSchema } from "@/lib/plan/values";

export const findingIdSchema = z.string().max(20_000);
export const dismissalSchema = z.object({ id: findingIdSchema, dismissed: z.boolean() });
export const pricingSchema = z.array(findingIdSchema).max(10);

/** Null takes the page's limit away. */
export const wishSchema = z.object({
  path: pathSchema,
  importance: z.enum(Object.keys(IMPORTANCE) as Importance[]).nullable(),
});
