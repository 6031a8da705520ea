import { pageSchema, type Page, type Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { Site } from "./site";

const PAGE_FIELDS = pageSchema.keyof().options;

/** The plan while files are merged into it. */
export interface MergingPlan {
  site: Site | undefined;
  home: string;
  /** Home was stated by the file whose pages are about to come, and is not to be worked out. */
  isHomeStated?: boolean;
  /** By key, in the site's own order. */
  pages: Map<string, Page>;
}

export function startMerging(base: Plan, site: Site | undefined): MergingPlan {
  const { home, pages } = base;
  return {
    site,
    home,
    pages: new Map(pages.map((page) => [pageKey(page.path), { ...page }])),
  };
}

export function finishMerging(merging: MergingPlan, base: Plan, site: string | undefined): Plan {
  const { format, site: earlierSite, ...rest } = base;
  const pages = Array.from(merging.pages.values(), withoutGaps);
  return { format, ...(site && { site }), ...rest, home: merging.home, pages };
}

/** Drops the fields that are undefined, and puts the others in the order of the plan format. */
function withoutGaps(page: Page): Page {
  const tidy: Record<string, unknown> = {};
  for (const field of PAGE_FIELDS) if (page[field] !== undefined) tidy[field] = page[field];
  return tidy as Page;
}
