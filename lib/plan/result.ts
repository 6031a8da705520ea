import * as z from "zod";

export const RESULT_FORMAT = 1;

const entryPlaceSchema = z.enum(["list", "footer", "utility"]);

interface EntryBase {
  title: string;
  /** Its text in the menu. No two in one menu are alike. */
  label: string;
  /** Listed in the menu of a section further up than its own. */
  promoted?: boolean;
  /** Where it is linked from, if that is not its parent's menu. */
  place?: z.output<typeof entryPlaceSchema>;
  /** On a footer entry: its clicks from the home page, if they are more than one. */
  clicks?: number;
  /** Its parent's panel shows it as a titled column. Its children with no `place` have its own clicks. */
  column?: true;
  /** Its menu in order, and among them those that have a `place`. */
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
  /** Its name does not tell a visitor what is in it, so a planner should look at it. */
  toCheck?: boolean;
}

/** A link to an address elsewhere, or to a page that has its own entry in another menu. */
export interface LinkEntry extends EntryBase {
  kind: "link";
  link: string;
  /** Its placeholder in the plan. A link that a shortcut left behind has none. */
  path?: string;
  /** The target's sub-menu is drawn here, and the target's own entry as a plain link. */
  opens?: boolean;
}

export type Entry = TopicEntry | GeneratedMenu | LinkEntry;

const entrySchema: z.ZodType<Entry> = z.lazy(() => {
  const flag = z.boolean().optional();
  const base = z.object({
    title: z.string(),
    label: z.string().optional(),
    promoted: flag,
    place: entryPlaceSchema.optional(),
    clicks: z.int().optional(),
    column: z.literal(true).optional(),
    children: z.array(entrySchema),
  });
  return (
    z
      .discriminatedUnion("kind", [
        base.extend({ kind: z.enum(["page", "section"]), path: z.string() }),
        base.extend({ kind: z.literal("menu"), toCheck: flag }),
        base.extend({
          kind: z.literal("link"),
          link: z.string(),
          path: z.string().optional(),
          opens: flag,
        }),
      ])
      // Results of the first release have no labels.
      .transform((entry) => ({ ...entry, label: entry.label ?? entry.title }))
  );
});

const changeSchema = z.object({
  kind: z.enum(["shortcut", "tuck"]),
  path: z.string(),
  /** The path of the section whose menu gains the shortcut, or whose More list takes the entry. */
  menu: z.string(),
});

export const resultSchema = z.object({
  format: z.literal(RESULT_FORMAT),
  /** The sum of the penalties of the pages in `missed`. */
  penalty: z.number(),
  promotions: z.int(),
  /** True only when it is proven that no legal layout ranks higher. */
  optimal: z.boolean(),
  /** The best layout costs at least this much. Equal to `penalty` when `optimal`. */
  lowerBound: z.number(),
  /** Why the search ended before it had a proof. */
  stopped: z.enum(["time", "memory", "cancelled"]).optional(),
  /** How many pages have a limit. */
  limits: z.int(),
  /** The paths of the pages that miss their limit, in the plan's order. */
  missed: z.array(z.string()),
  /** Those of `missed` whose limit is required. */
  conflicts: z.array(z.string()),
  /** The paths of the pages that are out of the navigation. Absent from the first release's results. */
  unlisted: z.array(z.string()).optional(),
  /** Only with the layout "improve", as are the next two: the sum of visits times clicks. */
  clicks: z.number().optional(),
  changes: z.array(changeSchema).optional(),
  /** `curve[n]` is the best layout with at most n changes. */
  curve: z
    .array(z.object({ changes: z.int(), penalty: z.number(), clicks: z.number() }))
    .optional(),
  /** Only with the setting `worthwhile`. `optimal` then speaks of as many changes, without `alike`. */
  leftOut: z
    .object({
      /** How many more changes were allowed and would help, but by less than `leastClicks` each. */
      small: z.int(),
      leastClicks: z.number(),
      /** The shortcuts that would have read like another entry of their menu. */
      alike: z.array(changeSchema),
    })
    .optional(),
  /** The plan's decisions that cannot hold, by their indexes. Only if there are any. */
  lapsed: z.array(z.object({ decision: z.int(), reason: z.string() })).optional(),
  tree: entrySchema,
});

export type Result = z.output<typeof resultSchema>;
export type Change = z.output<typeof changeSchema>;
export type LeftOut = NonNullable<Result["leftOut"]>;
export type StopReason = NonNullable<Result["stopped"]>;
