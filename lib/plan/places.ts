import type { Topic, TopicTree } from "./topic-tree";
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
