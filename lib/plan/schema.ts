import { z } from "zod";
import {
  MAX_LIMIT,
  MAX_NAME_LENGTH,
  MAX_PAGES,
  MAX_PATH_LENGTH,
  MAX_PENALTY,
  MAX_TEXT_LENGTH,
  MAX_TIME_LIMIT_SECONDS,
  MAX_VISITS,
  MAX_WIDTH,
  MIN_WIDTH,
} from "./bounds";
import { isWebAddress } from "./urls";
import { formatNumber } from "./words";

export const PLAN_FORMAT = 1;

/** A whole number in a range, with one message for every way to miss it. */
export function wholeNumber(subject: string, min: number, max: number): z.ZodNumber {
  const error = `${subject} is a whole number from ${formatNumber(min)} to ${formatNumber(max)}.`;
  return z.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

/** Text that every database can store: PostgreSQL refuses the NUL character. */
export function plainText(subject: string, maxLength = MAX_TEXT_LENGTH): z.ZodString {
  return z
    .string({ error: `${subject} is text.` })
    .max(maxLength, { error: `${subject} has at most ${formatNumber(maxLength)} characters.` })
    .refine((text) => !text.includes("\0"), { error: `${subject} cannot hold a NUL character.` });
}

export const limitSchema = wholeNumber("A limit", 1, MAX_LIMIT);
export const widthSchema = wholeNumber("A menu's width", MIN_WIDTH, MAX_WIDTH);
export const promotionCapSchema = wholeNumber("A number of promotions", 0, MAX_WIDTH);

const penaltyError = `A penalty is a number from 0 to ${formatNumber(MAX_PENALTY)}, in steps of 0.01.`;
export const penaltySchema = z
  .number({ error: penaltyError })
  .refine((value) => value >= 0 && value <= MAX_PENALTY && Number(value.toFixed(2)) === value, {
    error: penaltyError,
  });

export const pathSchema = plainText("A path", MAX_PATH_LENGTH).startsWith("/", {
  error: 'A path starts with "/", as in /study/apply/.',
});

export const addressSchema = plainText("An address", MAX_PATH_LENGTH).refine(isWebAddress, {
  error: "An address starts with http:// or https://, as in https://www.example.org.",
});

export const pageSchema = z.object({
  /** Spelled as on the site, with its query string if it has one. */
  path: pathSchema,
  /** The whole address as it was imported, where that is not the plan's `site` plus `path`. */
  url: addressSchema.optional(),
  title: plainText("A title").optional(),
  /** Pages beneath inherit it, unless they name their own. */
  owner: plainText("An owner's name", MAX_NAME_LENGTH).optional(),
  /** The most clicks from the home page. */
  limit: limitSchema.optional(),
  /** What missing the limit costs; 1 if left out. */
  penalty: penaltySchema.optional(),
  required: z.boolean({ error: '"required" is true or false.' }).optional(),
  /** The owner's case for the limit. */
  reason: plainText("A reason").optional(),
  visits: wholeNumber("A count of visits", 0, MAX_VISITS).optional(),
  /** The width of this section's own menu, for a listing such as a news archive. */
  menuWidth: widthSchema.optional(),
  /** The path of the page or folder that it belongs under, where that is not the folder above. */
  parent: pathSchema.optional(),
  /** The path of what it is under on today's site, where a planner has since moved it. */
  formerParent: pathSchema.optional(),
  lastmod: plainText("A date of last change", 40).optional(),
  /** Clicks from the home page today, as a crawler counted them. */
  crawlDepth: wholeNumber("A crawl depth", 0, MAX_PAGES).optional(),
  /** In the menus, but not in sitemap.xml. */
  noindex: z.boolean().optional(),
  /** A section with no page of its own: a heading. It has no limit. */
  linkless: z.boolean().optional(),
  /** Not on the site yet: `path` is a placeholder, and never becomes a link. */
  planned: z.boolean().optional(),
  /** Missing from the latest crawl or sitemap. */
  vanished: z.boolean().optional(),
});

const timeLimitError = `A time limit is a number of seconds, above 0 and up to ${formatNumber(MAX_TIME_LIMIT_SECONDS)}.`;

export const settingsSchema = z.strictObject({
  layout: z
    .enum(["sections", "free"], { error: 'The layout is "sections" or "free".' })
    .default("sections"),
  homeWidth: widthSchema.default(7),
  menuWidth: widthSchema.default(8),
  /** The most promoted entries in each menu, by level, starting with the home menu. */
  promotions: z
    .array(promotionCapSchema)
    .refine((caps) => caps.every((cap, level) => level === 0 || cap <= caps[level - 1]), {
      error: "Promotions never increase from one level to the next, as in 3, 2, 2.",
    })
    .default([3, 2, 2]),
  /** The limit of every page that states none. */
  defaultLimit: limitSchema.optional(),
  /** In seconds. */
  timeLimit: z
    .number({ error: timeLimitError })
    .positive({ error: timeLimitError })
    .max(MAX_TIME_LIMIT_SECONDS, { error: timeLimitError })
    .optional(),
});

/** What a generated menu holds: the paths of all its members or of a sample, and their number. */
const menuTraitsSchema = z.object({
  sample: z.array(pathSchema).min(1),
  count: wholeNumber("A count of members", 1, MAX_WIDTH),
});

const menuTitleSchema = plainText("A menu's name", 200)
  .trim()
  .min(1, { error: "A menu needs a name." });

/** A planner's name or order for one menu. */
export const menuChoiceSchema = z.object({
  /** The path of the section whose menu it is, or that the generated menu is in. */
  section: pathSchema,
  /** Only for a generated menu. */
  holds: menuTraitsSchema.optional(),
  title: menuTitleSchema.optional(),
  order: z.array(z.union([pathSchema, menuTraitsSchema])).optional(),
});

export const menuChoicesSchema = z.object({ menus: z.array(menuChoiceSchema).default([]) });

export const planSchema = z.object({
  format: z
    .literal(PLAN_FORMAT, { error: `This release of Clickplan reads plan format ${PLAN_FORMAT}.` })
    .default(PLAN_FORMAT),
  /** Scheme and host. A site that does not exist yet has none. */
  site: addressSchema.optional(),
  home: pathSchema.default("/"),
  settings: settingsSchema.prefault({}),
  pages: z
    .array(pageSchema, { error: 'A plan needs a list of "pages".' })
    .max(MAX_PAGES, { error: `A plan holds at most ${formatNumber(MAX_PAGES)} pages.` }),
  /** Applied to a layout after it is solved. The solver does not read them. */
  menuChoices: menuChoicesSchema.optional(),
});

export type Page = z.output<typeof pageSchema>;
export type Settings = z.output<typeof settingsSchema>;
export type MenuTraits = z.output<typeof menuTraitsSchema>;
export type MenuChoice = z.output<typeof menuChoiceSchema>;
export type MenuChoices = z.output<typeof menuChoicesSchema>;
/** All that the solver sees. */
export type Plan = z.output<typeof planSchema>;
/** A plan as it is written, before defaults are filled in. */
export type PlanInput = z.input<typeof planSchema>;
