import { searchFor } from "@/lib/editing/filter";
import type { Titled } from "@/lib/server/pages/rows";
import { PAGES_LISTED, type Listing, type PageQuery } from "./schema";

/** Where a screenful starts. The list may have shrunk since the owner saw it. */
export function startWithin(matches: number, { start }: PageQuery): number {
  return start < matches ? start : 0;
}

/** One screenful of the pages that hold every word of the search. */
export function listMatches<Page extends Titled>(pages: Page[], query: PageQuery): Listing<Page> {
  const finds = searchFor(query.search);
  const found = finds ? pages.filter(({ title, path }) => finds(title ?? "", path)) : pages;
  const start = startWithin(found.length, query);
  return { items: found.slice(start, start + PAGES_LISTED), start, matches: found.length };
}
