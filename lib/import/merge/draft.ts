import type { Page, Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { Site } from "../site";

/** The plan while files are merged into it. */
export interface Draft {
  site: Site | undefined;
  home: string;
  /** Home was stated by the file whose pages are about to come, and is not to be worked out. */
  isHomeStated?: boolean;
  /** By key, in the site's own order. */
  pages: Map<string, Page>;
}

export function startDraft(base: Plan, site: Site | undefined): Draft {
  const { home, pages } = base;
  return {
    site,
    home,
    pages: new Map(pages.map((page) => [pageKey(page.path), { ...page }])),
  };
}
