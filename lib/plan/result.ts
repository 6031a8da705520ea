import { z } from "zod";

export const RESULT_FORMAT = 1;

interface EntryBase {
  title: string;
  /** Listed in the menu of a section further up than its own. */
  promoted?: boolean;
  /** Its menu, in order. */
  children: Entry[];
}

/** A page, or a section that has no page (`path` is then its folder). */
export interface TopicEntry extends EntryBase {
  kind: "page" | "section";
  path: string;
}

/** A menu that the solver made to hold some of one section's entries. */
export interface GeneratedMenu extends EntryBase {
  kind: "menu";
  path?: undefined;
}

export type Entry = TopicEntry | GeneratedMenu;

const entrySchema: z.ZodType<Entry> = z.lazy(() => {
  const base = z.object({
    title: z.string(),
    promoted: z.boolean().optional(),
    children: z.array(entrySchema),
  });
  return z.discriminatedUnion("kind", [
    base.extend({ kind: z.enum(["page", "section"]), path: z.string() }),
    base.extend({ kind: z.literal("menu") }),
  ]);
});

export const resultSchema = z.object({
  format: z.literal(RESULT_FORMAT),
  /** The sum of the penalties of the pages in `missed`. */
  penalty: z.number(),
  promotions: z.int(),
  /** True only when it is proven that no legal layout is better. */
  optimal: z.boolean(),
  /** The best layout costs at least this much. Equal to `penalty` when `optimal`. */
  lowerBound: z.number(),
  /** Why the search ended before it had a proof. */
  stopped: z.enum(["time", "memory", "cancelled"]).optional(),
  /** How many pages have a limit. */
  limits: z.int(),
  /** The paths of the pages that are deeper than their limit, in the plan's order. */
  missed: z.array(z.string()),
  /** Those of `missed` whose limit is required. */
  conflicts: z.array(z.string()),
  tree: entrySchema,
});

export type Result = z.output<typeof resultSchema>;
export type StopReason = NonNullable<Result["stopped"]>;
