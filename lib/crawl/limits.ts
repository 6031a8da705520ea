import * as z from "zod";
import { MAX_PAGES } from "@/lib/plan/bounds";
import { wholeNumber } from "@/lib/plan/values";

const seconds = (subject: string, most: number): z.ZodNumber => {
  const error = `${subject} is a number of seconds, up to ${most}.`;
  return z.number({ error }).min(0, { error }).max(most, { error });
};

export const crawlLimitsSchema = z.object({
  /** Headings and links need rows too, so a plan has room to spare. */
  maxPages: wholeNumber("A number of pages", 1, MAX_PAGES / 2).default(5000),
  /** How many requests may be under way at once. */
  concurrency: wholeNumber("A number of requests at once", 1, 32).default(2),
  /** Between the starts of two requests. */
  delay: seconds("A delay", 60).default(0.1),
  timeLimit: seconds("A time limit", 86_400).default(1800),
});

export const LIST_ROLES = ["main", "utility", "footer", "none"] as const;

const PATH_ERROR = "A path to leave out starts with / or *, as in /news/ or *?print=.";
const NAME_ERROR = "Give a parameter's name alone, as in sort.";

/** What a planner says of a site, which holds for every crawl of it. */
export const crawlChoicesSchema = z.object({
  exclude: z.array(z.string().regex(/^[/*][^\s#]{0,2000}$/, { error: PATH_ERROR })).optional(),
  ignoreParameters: z
    .array(z.string().regex(/^[^\s=&?#]{1,200}$/, { error: NAME_ERROR }))
    .optional(),
  lists: z
    .record(z.string(), z.enum(LIST_ROLES, { error: "A list is main, utility, footer or none." }))
    .optional(),
});

export type CrawlChoices = z.output<typeof crawlChoicesSchema>;
