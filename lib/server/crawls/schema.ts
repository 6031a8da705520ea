import * as z from "zod";
import { crawlChoicesSchema, LIST_ROLES } from "@/lib/crawl/limits";
import type { CrawlReport } from "@/lib/crawl/report";
import { MAX_PATH_LENGTH } from "@/lib/plan/bounds";
import { listOfPages, pageSchema, planSchema } from "@/lib/plan/schema";
import { plainText } from "@/lib/plan/values";
import { idSchema } from "@/lib/server/ids";

export const siteAddressSchema = plainText("An address", MAX_PATH_LENGTH);

const signInSchema = z.object({
  user: plainText("A user name"),
  password: plainText("A password"),
});
export type SignIn = z.output<typeof signInSchema>;

/** An address alone, or with its password. */
export const newSiteSchema = z.preprocess(
  (site) => (typeof site === "string" ? { address: site } : site),
  z.object({ address: siteAddressSchema, signIn: signInSchema.optional() }),
);

export const crawlRequestSchema = z.object({
  /** "merge" makes a new Today. "check" only holds the site against a scenario. */
  purpose: z.enum(["merge", "check"]),
  address: siteAddressSchema,
  render: z.boolean().default(false),
  /** For a check. Left out, it is the chosen scenario, or else the first. */
  scenarioId: idSchema.optional(),
  /** Those that are given replace the project's, for this crawl and every later one. */
  choices: crawlChoicesSchema.optional(),
  signIn: signInSchema.optional(),
});

export type CrawlRequest = z.output<typeof crawlRequestSchema>;

export const SOURCES = [
  "main menu",
  "utility strip",
  "footer",
  "sidebar",
  "breadcrumbs",
  "page text",
  "sitemap",
] as const;

const count = z.int().min(0);
const stopped = z.enum(["pages", "time", "cancelled"]).optional();

/** A list of links, with the reasons for what was made of it. */
const explained = {
  labels: z.array(z.string()),
  links: count,
  score: z.number(),
  trace: z.array(z.object({ feature: z.string(), says: z.string(), points: z.number() })),
  nesting: z.array(z.object({ label: z.string(), says: z.string() })).optional(),
};

const reportSchema: z.ZodType<CrawlReport> = z.object({
  pages: count,
  stopped,
  waiting: count,
  forbidden: count,
  passedOver: count,
  needsRendering: z.boolean(),
  origins: z.record(
    z.string(),
    z.object({
      source: z.enum(SOURCES),
      foundOn: z.string().optional(),
      unsure: z.string().optional(),
      isPartial: z.boolean().optional(),
    }),
  ),
  orphans: z.array(z.string()),
  moved: z.array(z.object({ from: z.string(), to: z.string(), hops: count })).optional(),
  gone: z.array(z.string()).optional(),
  statuses: z.record(z.string(), count).optional(),
  unknown: z.array(z.object({ path: z.string(), reason: z.string() })).optional(),
  redirectedMenuLinks: z
    .array(z.object({ label: z.string(), address: z.string(), to: z.string() }))
    .optional(),
  startedAt: z.object({ home: z.string(), folder: z.string() }).optional(),
  foreignBase: z.string().optional(),
  crawlDelay: z.object({ asked: z.number(), used: z.number() }).optional(),
  idleParameters: z.array(z.string()).optional(),
  cutShort: z.array(z.string()).optional(),
  missingLists: z.array(z.string()).optional(),
  lists: z
    .array(
      z.object({
        key: z.string(),
        role: z.enum(LIST_ROLES),
        isChosen: z.boolean(),
        ...explained,
        rule: z.string().optional(),
      }),
    )
    .optional(),
  sidebars: z
    .array(z.object({ foundOn: z.string(), section: z.string(), rule: z.string(), ...explained }))
    .optional(),
  inlinks: z.record(z.string(), count).optional(),
  linkedFromHome: z.array(z.string()).optional(),
  brokenMenuLinks: z.array(
    z.object({ address: z.string(), label: z.string(), reason: z.string() }),
  ),
});

export const findingsSchema = z.object({
  /** The site as the latest crawl found it. */
  plan: planSchema,
  report: reportSchema,
  /** Only from a release that had no Today: rows that the crawl did not reach, and pages that had gone. */
  carried: listOfPages(pageSchema).optional(),
});

export type Findings = z.output<typeof findingsSchema>;
export type Crawled = Pick<Findings, "plan" | "report">;

/** A crawl's outcome as it passes between threads. */
export interface Found {
  /** `Crawled`, packed. */
  found: Uint8Array<ArrayBuffer>;
  facts: Pick<CrawlReport, "pages" | "stopped" | "needsRendering">;
}

/** A crawl that has not come to an end, as the browser sees it. */
export interface CrawlState {
  /** None once what it found has been stored. */
  request?: CrawlRequest;
  /** It is "interrupted" from when its server stops until one takes it up, and "read" while a planner looks it over. */
  status: "queued" | "reading" | "interrupted" | "finishing" | "read" | "failed";
  pages: number;
  waiting: number;
  failure?: string;
}

/** What a crawl's thread tells the server's. */
export interface CrawlProgress {
  pages: number;
  waiting: number;
  /** Gzipped JSON. */
  checkpoint?: Uint8Array<ArrayBuffer>;
}

/** One learned entry, and where it came from. */
export interface FoundEntry {
  path: string;
  label: string;
  /** The label of what it stands under, unless that is home. */
  under?: string;
  /** Where it leads. A heading leads nowhere. */
  target?: string;
  source: (typeof SOURCES)[number];
  foundOn?: string;
  unsure?: string;
}
