import type { Page } from "./schema";
import type { Topic, TopicTree } from "./topic-tree";
import { ownFolder, pageKey } from "./urls";
import type { Place } from "./values";

/** Home has no place: it is where the navigation starts. */
export function placeOf({ page, parent }: Topic): Place {
  return (parent && page?.place) ?? "menu";
}

/** Whether every page of the site links to it, from the footer or the utility strip. */
export function isSiteWide(place: Place | undefined): boolean {
  return place === "footer" || place === "utility";
}

/** The topics that are out of the navigation. A footer or utility entry beneath one is not. */
export function unlistedOf({ topics }: TopicTree): Set<Topic> {
  const unlisted = new Set<Topic>();
  for (const topic of topics) {
    const place = placeOf(topic);
    const isBeneathOne = unlisted.size > 0 && topic.parent && unlisted.has(topic.parent);
    if (place === "none" || (isBeneathOne && !isSiteWide(place))) unlisted.add(topic);
  }
  return unlisted;
}

/** A crawl lists a page on whichever page links to it. Outside that page's folder, it may be on another topic. */
export function isListedAway(page: Pick<Page, "path" | "parent" | "place"> | undefined): boolean {
  return (
    page?.place === "list" &&
    page.parent !== undefined &&
    !pageKey(page.path).startsWith(`${ownFolder(page.parent)}/`)
  );
}
