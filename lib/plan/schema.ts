import * as z from "zod";
import {
  MAX_FOOTER_CLICKS,
  MAX_PAGES,
  MAX_TIME_LIMIT_SECONDS,
  MAX_WIDTH,
  MOST_CHANGES,
} from "./bounds";
import { decisionsSchema, shownSchema } from "./decisions";
import { menuChoicesSchema } from "./menu-choice";
import { PAGE_SHAPE, SOLVER_FIELDS, type FieldWhere } from "./page-fields";
import {
  addressSchema,
  limitSchema,
  pathSchema,
  points,
  promotionCapSchema,
  wholeNumber,
  widthSchema,
} from "./values";
import { formatNumber } from "./words";

export const PLAN_FORMAT = 1;

export const pageSchema = z.object(PAGE_SHAPE);

const timeLimitError = `A time limit is a number of seconds, above 0 and up to ${formatNumber(MAX_TIME_LIMIT_SECONDS)}.`;

export const settingsSchema = z.strictObject({
  layout: z
    .enum(["sections", "free", "improve"], {
      error: 'The layout is "sections", "free" or "improve".',
    })
    .default("sections"),
  homeWidth: widthSchema.default(7),
  menuWidth: widthSchema.default(8),
  /** The most promoted entries in each menu, by level, starting with the main menu. */
  promotions: z
    .array(promotionCapSchema)
    .refine((caps) => caps.every((cap, level) => level === 0 || cap <= caps[level - 1]), {
      error: "Promotions never increase from one level to the next, as in 3, 2, 2.",
    })
    .default([3, 2, 2]),
  /** A menu may run this far over its width, if that spares it a generated menu. 0 if left out. */
  stretch: wholeNumber("A stretch", 0, MAX_WIDTH).optional(),
  /** What generated menus are arranged for. "clicks" if left out. */
  grouping: z
    .enum(["clicks", "names"], { error: 'The grouping is "clicks" or "names".' })
    .optional(),
  /** For the layout "improve". 10 if left out. */
  maxChanges: wholeNumber("A number of changes", 0, MOST_CHANGES).optional(),
  /** For the layout "improve": penalty points for each 1,000 clicks. 0 if left out. */
  clickCost: points("A click cost").optional(),
  /** For the layout "improve": whether a full menu tucks entries under More, or grows. "more" if left out. */
  makeRoom: z.enum(["more", "grow"], { error: 'Room is made by "more" or "grow".' }).optional(),
  /** For the layout "improve": no change that gains too little, and no two shortcuts that read alike. */
  worthwhile: z.boolean({ error: '"worthwhile" is true or false.' }).optional(),
  /** The clicks of a footer entry. 1 if left out. */
  footerClicks: wholeNumber("A footer entry's number of clicks", 1, MAX_FOOTER_CLICKS).optional(),
  /** The limit of every page that states none. */
  defaultLimit: limitSchema.optional(),
  /** In seconds. */
  timeLimit: z
    .number({ error: timeLimitError })
    .positive({ error: timeLimitError })
    .max(MAX_TIME_LIMIT_SECONDS, { error: timeLimitError })
    .optional(),
});

export function listOfPages(page: typeof pageSchema): z.ZodArray<typeof pageSchema> {
  return z
    .array(page, { error: 'A plan needs a list of "pages".' })
    .max(MAX_PAGES, { error: `A plan holds at most ${formatNumber(MAX_PAGES)} pages.` });
}

export const planSchema = z.object({
  format: z
    .literal(PLAN_FORMAT, { error: `This release of Clickplan reads plan format ${PLAN_FORMAT}.` })
    .default(PLAN_FORMAT),
  /** Scheme and host. A site that does not exist yet has none. */
  site: addressSchema.optional(),
  home: pathSchema.default("/"),
  settings: settingsSchema.prefault({}),
  pages: listOfPages(pageSchema),
  /** The site as it is today. Left out, that is `pages` without what planners have changed. */
  today: z.object({ pages: listOfPages(pageSchema) }).optional(),
  /** Applied to a layout after it is solved. The solver does not read them. */
  menuChoices: menuChoicesSchema.optional(),
  /** In the order in which they were made. */
  decisions: decisionsSchema.optional(),
  /** The layout that planners had before them. Of layouts that rank the same, the one like it is given. */
  shown: shownSchema.optional(),
});

export type Page = z.output<typeof pageSchema>;
/** A page without the facts that cannot change a layout, such as its title and its owner. */
export type SolverPage = Pick<Page, FieldWhere<{ solver: true }>>;
export type Settings = z.output<typeof settingsSchema>;
export type Plan = z.output<typeof planSchema>;
/** A plan as it is written, before defaults are filled in. */
export type PlanInput = z.input<typeof planSchema>;

/** A copy with only the fields that the solver reads, in a fixed order and without empty ones. */
export function toSolverPage(page: Page): SolverPage {
  const picked: Record<string, unknown> = {};
  for (const field of SOLVER_FIELDS) {
    if (page[field] !== undefined && page[field] !== false) picked[field] = page[field];
  }
  return picked as SolverPage;
}
