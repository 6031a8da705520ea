import { isSiteWide, placeOf } from "@/lib/plan/places";
import type { Settings } from "@/lib/plan/schema";
import { isPage, type Topic } from "@/lib/plan/topic-tree";
import type { Place } from "@/lib/plan/values";
import { columnOf, isColumn } from "./columns";
import { isOwnMore } from "./own-more";

/** What a layout may do with an entry. Equal freedoms are one object, so `===` compares them. */
export interface Freedom {
  /** Where it is linked from, unless it is promoted. Only "menu" counts towards a width, and not in a column. */
  place: Exclude<Place, "none">;
  /** It may go into a generated menu or a More list. If not, it is one click from its parent. */
  maySink: boolean;
  /** It may be promoted, or given a shortcut. */
  mayRise: boolean;
}

const known: Record<string, Freedom[]> = {};

export function freedomOf(topic: Topic, settings: Pick<Settings, "layout" | "makeRoom">): Freedom {
  const { layout, makeRoom } = settings;
  const { page } = topic;
  const stated = placeOf(topic);
  const place = stated === "none" || (stated === "list" && layout === "free") ? "menu" : stated;
  const isPinned = (layout !== "free" && page?.pinned === true) || isColumn(topic, settings);
  const column = columnOf(topic, settings);

  const maySink =
    place === "menu" &&
    !isPinned &&
    !column &&
    (layout !== "improve" || (makeRoom !== "grow" && !isAtOwnMore(topic)));

  const region = column ? regionOf(column, settings) : stated;
  const mayLeave = layout === "improve" ? region !== "utility" : !isSiteWide(region);
  // A shortcut is a link, so it needs a page to lead to.
  const canMove = layout === "improve" ? isPage(topic) : page?.link === undefined;
  const mayRise = canMove && mayLeave && !isPinned && !page?.neverPromote;

  const kind = 2 * Number(maySink) + Number(mayRise);
  return ((known[place] ??= [])[kind] ??= { place, maySink, mayRise });
}

/** Its place, or that of the column that shows it. */
function regionOf(topic: Topic, settings: Pick<Settings, "layout">): Place {
  const column = columnOf(topic, settings);
  return column ? regionOf(column, settings) : placeOf(topic);
}

/** Neither the site's own More list nor its entries go under another. */
function isAtOwnMore(topic: Topic): boolean {
  return isOwnMore(topic) || (topic.parent !== undefined && isOwnMore(topic.parent));
}
