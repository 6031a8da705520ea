import { z } from "zod";
import type { CrawlReport } from "@/lib/crawl/report";
import { MAX_PATH_LENGTH } from "@/lib/plan/bounds";
import { listOfPages, pageSchema, planSchema } from "@/lib/plan/schema";
import { plainText } from "@/lib/plan/values";

export const siteAddressSchema = plainText("An address", MAX_PATH_LENGTH);

export const crawlRequestSchema = z.object({
  /** "merge" brings the project's pages up to date. "check" only holds the site against the plan. */
  purpose: z.enum(["merge", "check"]),
  address: siteAddressSchema,
  render: z.boolean().default(false),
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
    }),
  ),
  orphans: z.array(z.string()),
  brokenMenuLinks: z.array(
    z.object({ address: z.string(), label: z.string(), reason: z.string() }),
  ),
});

export const findingsSchema = z.object({
  /** The site as the latest crawl found it. */
  plan: planSchema,
  report: reportSchema,
  /** What is held to be true beyond that: rows that it did not reach, and pages that have gone. */
  carried: listOfPages(pageSchema),
});

export type Findings = z.output<typeof findingsSchema>;
export type Crawled = Pick<Findings, "plan" | "report">;

export const verdictSchema = z.object({
  /** The name of the scenario that the site was held against. */
  scenario: z.string(),
  pages: count,
  stopped,
  needsRendering: z.boolean(),
  sections: z.array(z.object({ heading: z.string(), lines: z.array(z.string()) })),
});

export type Verdict = z.output<typeof verdictSchema>;

/** A crawl that has not come to an end, as the browser sees it. */
export interface CrawlState {
  /** None once what it found has been stored. */
  request?: CrawlRequest;
  /** It is "interrupted" from when its server stops until one takes it up. */
  status: "queued" | "reading" | "interrupted" | "finishing" | "failed";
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
