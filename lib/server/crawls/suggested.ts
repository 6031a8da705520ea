import { byKey } from "@/lib/merge/rows";
import type { Page } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { NewSuggestion, StoredEdit } from "@/lib/server/suggestions/stored";

const OVERTAKEN = " Pages that a crawl has found since follow the site.";

/**
 * What is left of a project's suggestions after a crawl. The site says where its pages stand, so a
 * suggested place is left only on a page that the crawl did not get to. Its other fields stay.
 */
export function suggestionsAfter(
  suggestions: NewSuggestion[],
  pages: Page[],
  crawled: Page[],
): NewSuggestion[] {
  const [rows, found] = [byKey(pages), byKey(crawled)];
  return suggestions.flatMap((suggestion) => {
    const before: StoredEdit[] = JSON.parse(suggestion.edits);
    const after = before.flatMap(({ place, parent, ...rest }): StoredEdit | [] => {
      const row = rows.get(pageKey(rest.path));
      if (!row || row.vanished) return [];
      const isGuessed =
        (place ?? parent) !== undefined &&
        !found.has(pageKey(rest.path)) &&
        (place === undefined || row.place === place);
      if (isGuessed) return { ...rest, place, parent };
      return (rest.label ?? rest.pinned ?? rest.neverPromote ?? rest.menuWidth) === undefined
        ? []
        : rest;
    });
    if (after.length === 0) return [];
    const { sentence } = suggestion;
    const isWhole = after.length === before.length || sentence.endsWith(OVERTAKEN);
    return {
      ...suggestion,
      sentence: isWhole ? sentence : sentence + OVERTAKEN,
      edits: JSON.stringify(after),
    };
  });
}
