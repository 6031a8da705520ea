import { MAX_PAGES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import type { Page, Plan } from "@/lib/plan/schema";
import { formatNumber } from "@/lib/plan/words";

/** What a file says about a page, besides where it is. */
export type PageValues = Omit<Page, "path" | "url">;

/** One page as a file lists it. */
export interface Row {
  /** For messages: the row of a table, or the line of a text. */
  number: number;
  /** As the file spells it. A planned page has none. */
  address: string | undefined;
  /** Set where the file is Clickplan's own, and so has the path apart from the address. */
  location?: Pick<Page, "path" | "url">;
  values: PageValues;
  /** Where the file has a hierarchy of its own: the row that this one stands under. */
  above?: Row | "home";
  /** Where its address is to lead: to another page, or to a new address. */
  redirectTo?: string;
}

/** One redirect as a file spells it. A 410 leads nowhere. */
export interface ListedRedirect {
  number: number;
  from: string;
  to: string | undefined;
}

export interface Reading {
  rows: Row[];
  /** Where the file is a list of redirects, which has no rows. */
  redirects?: ListedRedirect[];
  /** Where the file is a plan: all of it. Where it is an exported spreadsheet: all but the pages. */
  plan?: Plan;
  /** It is a table of addresses that nobody has named, filed or chosen, such as a tool's report. */
  isUnsorted?: boolean;
  /** The files that a sitemap index names. */
  parts?: string[];
  /** An address that the file mentions, to offer when it asks for the site's. */
  siteHint?: string;
}

/**
 * How a later file merges. An authored file (a plan, spreadsheet or outline) sets all it states. A
 * sitemap or crawl adds pages and flags those that it lacks. A feed only adds pages.
 * Analytics give visits to known pages, and redirects give them fates and former addresses.
 */
export type FormatKind = "authored" | "sitemap" | "crawl" | "feed" | "analytics" | "redirects";

/** Leaves room for the repeats and images among the rows of the largest site. */
export const MAX_ROWS = 2 * MAX_PAGES;

/** Stops a reader long before a file of nothing but rows could fill the memory. */
export function checkRowCount(count: number): void {
  if (count <= MAX_ROWS) return;
  throw new InputError(
    `It has more than ${formatNumber(MAX_ROWS)} rows, and a plan holds at most ${formatNumber(MAX_PAGES)} pages. Import one part of the site.`,
  );
}
