import { fold } from "@/lib/editing/filter";
import { titleFromPath } from "@/lib/plan/titles";
import { decodeEscapes } from "@/lib/plan/urls";
import { PAGES_LISTED, type Listing, type PageQuery } from "./schema";

interface Titled {
  path: string;
  title: string | null;
}

export function titleOfRow({ path, title }: Titled): string {
  return title?.trim() || titleFromPath(path);
}

/** One screenful of the pages that hold every word of the search. */
export function listMatches<Page extends Titled>(
  pages: Page[],
  { search, start }: PageQuery,
): Listing<Page> {
  const words = fold(decodeEscapes(search.replace(/https?:\/\/[^/\s]*/i, ""))).match(/\S+/g) ?? [];
  const matches = pages.filter(({ title, path }) =>
    words.every((word) => fold(`${title ?? ""} ${decodeEscapes(path)}`).includes(word)),
  );
  // The list may have shrunk since the owner saw it.
  const first = start < matches.length ? start : 0;
  return {
    items: matches.slice(first, first + PAGES_LISTED),
    start: first,
    matches: matches.length,
  };
}
