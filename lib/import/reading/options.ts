import * as z from "zod";
import type { Plan } from "@/lib/plan/schema";
import { ROLES } from "./roles";

/** The answers to what a file can leave in doubt. */
export const fileOptionsSchema = z.object({
  /** For text that is not Unicode, such as "windows-1250". */
  encoding: z.string().optional(),
  /** The name of a workbook's sheet, of a CMS's menu, or of a file in an archive. */
  sheet: z.string().optional(),
  /** The mark before the decimals. */
  decimal: z.enum(["point", "comma"]).optional(),
  /** What a column holds, by its heading or its letter. */
  columns: z.record(z.string(), z.enum(ROLES)).optional(),
});

export type FileOptions = z.output<typeof fileOptionsSchema>;

export interface ImportFile {
  /** Only for messages: a format is told by the bytes. */
  name: string;
  bytes: Uint8Array;
  /** In place of the options of the whole import. */
  options?: FileOptions;
}

export interface ImportOptions extends FileOptions {
  /** The site's address. Without it, the commonest host of the first file that has hosts. */
  site?: string;
  /** The plan to merge into. It is not changed. */
  into?: Plan;
  /** Only fill gaps: where a page has an owner, limit, penalty or reason already, that stays. */
  keepEntries?: boolean;
  /** An analytics report's visits are added to those that pages have. Without it, they replace them all. */
  addVisits?: boolean;
  /** A limit that a plan or a spreadsheet leaves empty is removed. Without it, the limit stays. */
  clearLimits?: boolean;
  /**
   * Whether pages that a crawl or sitemap leaves out are flagged as vanished. Without it they are,
   * unless the file looks like only a part of the site.
   */
  flagVanished?: boolean;
  /** The pages that an XML sitemap lists get `inSitemap`, so that an export can say which it adds. */
  flagInSitemap?: boolean;
  /** The files came together, in no order: lists of pages are merged first, and analytics last. */
  inAnyOrder?: boolean;
}
