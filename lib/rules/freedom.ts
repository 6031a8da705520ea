import { isSiteWide, placeOf } from "@/lib/plan/places";
import type { Settings } from "@/lib/plan/schema";
import { isPage, type Topic } from "@/lib/plan/topic-tree";
import type { Place } from "@/lib/plan/values";

/** What a layout may do with an entry. Equal freedoms are one object, so `===` compares them. */
export interface Freedom {
  /** Where it is linked from, unless it is promoted. Only "menu" counts towards a width. */
  place: Exclude<Place, "none">;
  /** It may go into a generated menu or a More list. If not, it is one click from its parent. */
  maySink: boolean;
  /** It may be promoted, or given a shortcut. */
  mayRise: boolean;
}

const known: Record<string, Freedom[]> = {};

export function freedomOf(topic: Topic, { layout }: Pick<Settings, "layout">): Freedom {
  const { page } = topic;
  const stated = placeOf(topic);
  const place = stated === "none" || (stated === "list" && layout === "free") ? "menu" : stated;
  const isPinned = layout !== "free" && page?.pinned === true;

  const maySink = place === "menu" && !isPinned;
  const staysInSection = isPinned || page?.neverPromote || isSiteWide(place);
  // A shortcut is a link, so it needs a page to lead to.
  const canMove = layout === "improve" ? isPage(topic) : page?.link === undefined;
  const mayRise = canMove && !staysInSection;

  const kind = 2 * Number(maySink) + Number(mayRise);
  return ((known[place] ??= [])[kind] ??= { place, maySink, mayRise });
}
