import { searchFor } from "@/lib/editing/filter";
import { titleFromPath } from "@/lib/plan/titles";
import { PAGES_LISTED, type Listing, type PageQuery } from "./schema";

interface Titled {
  path: string;
  title: string | null;
}

export function titleOfRow({ path, title }: Titled): string {
  return title?.trim() || titleFromPath(path);
}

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
